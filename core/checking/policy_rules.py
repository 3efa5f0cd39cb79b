"""What a firm's policy does to a check."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from anchorhold.core.findings import Notice, Problem, nearest, suggestion
from anchorhold.core.hookspecs import hookimpl
from anchorhold.core.policy import Policy, policy_problem
from anchorhold.core.trace.term import Term, maximum

if TYPE_CHECKING:
    from anchorhold.core.checking.case import Case
    from anchorhold.core.host.registry import Registry


def installation_problems(registry: Registry, policy: Policy) -> Iterator[Problem]:
    """Where a policy names something that is not installed, or is installed in another version."""
    editions, jurisdictions = registry.editions.ids(), [*registry.jurisdictions.ids(), *dict(policy.editions)]
    named = [(f"editions.{code}", edition, "edition", editions) for code, edition in policy.editions]
    named += [("products", product, "product", registry.products.ids()) for product in policy.products or ()]
    if policy.jurisdiction:
        named.append(("jurisdiction", policy.jurisdiction, "jurisdiction", jurisdictions))
    for field, id, noun, known in named:
        if id not in known:
            yield policy_problem(policy.title, field, f"no {noun} {id} is installed. {suggestion(id, known)}")
    if policy.versions:
        yield from _version_problems(registry, policy)


def _version_problems(registry: Registry, policy: Policy) -> Iterator[Problem]:
    def key(name: str) -> str:
        return re.sub(r"[-_.]+", "-", name).lower()

    catalogues = (registry.editions, registry.products, registry.criteria, registry.jurisdictions)
    installed = {key(id): catalogue.provider(id).version for catalogue in catalogues for id in catalogue.ids()}
    installed |= {key(provider.distribution): provider.version for provider in registry.providers}
    for name, version in policy.versions:
        if key(name) not in installed:
            message = f"nothing called {name} is installed. {suggestion(name, installed)}"
            yield policy_problem(policy.title, f"versions.{name}", message)
        elif installed[key(name)] != version:
            message = f"The policy {policy.title} pins {name} at {version}, but {installed[key(name)]} is installed."
            yield Problem("policy", f"policy.versions.{name}", message)


def refused_warnings(policy: Policy, warnings: Iterable[Notice]) -> Iterator[Problem]:
    """The warnings that a policy turns into refusals."""
    for warning in warnings:
        if warning.code in policy.refuse_warnings:
            message = f"The policy {policy.title} refuses the warning {warning.code}: {warning.message}"
            yield Problem("policy", "policy.refuse_warnings", message)
        # Plugins may add codes, so none can be called unknown; but a misspelt one must not let its warning through.
        elif misspelt := nearest(warning.code, policy.refuse_warnings, likeness=0.85):
            message = f"{misspelt} looks like a misspelling of the warning {warning.code}, which this design has."
            yield policy_problem(policy.title, "refuse_warnings", message)


@hookimpl
def anchorhold_review(case: Case[Any]) -> Iterator[Problem]:
    """Where the design contradicts the policy."""
    design, policy = case.design, case.design.policy
    assert policy
    if policy.products is not None and case.product.id not in policy.products:
        permitted = ", ".join(policy.products) or "no product"
        message = f"The policy {policy.title} permits {permitted}; not {case.product.id}."
        yield Problem("policy", f"{design.use}.product", message)
    if policy.require_cracked and design.anchor and not design.concrete.cracked:
        yield Problem("policy", "concrete.cracked", f"The policy {policy.title} requires cracked concrete.")


@hookimpl
def anchorhold_partial_factor(case: Case[Any], value: Term, name: str) -> Term | None:
    """The policy's factor, where that is the higher."""
    assert case.design.policy
    factor = getattr(case.design.policy.partial_factors, name, None)
    if factor is None or factor <= value.value:
        return None
    return maximum(value, factor).named(f"{value.symbol},pol", "number", "The firm's partial factor", "Firm policy")
