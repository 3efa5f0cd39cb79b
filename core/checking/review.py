"""Everything that can be said of a case before any resistance is worked out."""

from collections.abc import Callable
from typing import Any, NamedTuple

from anchorhold.core.checking import limits
from anchorhold.core.checking.bounds import Bound, Review
from anchorhold.core.checking.case import Case
from anchorhold.core.findings import Note, Notice, Problem, gathering

Reviewer = Callable[[Case[Any]], Review | None]

GEOMETRY: tuple[Reviewer, ...] = (limits.embedment, limits.thickness, limits.layout)


class Findings(NamedTuple):
    """What reviewers found. `bounds` are the limits that hold."""

    problems: list[Problem]
    warnings: list[Notice]
    notes: list[Note]
    bounds: list[Bound]


def review(case: Case[Any]) -> Findings:
    """The findings of the product's limits, the edition and every selected amendment."""
    findings = Findings(list(limits.choice_problems(case)), list(case.composition.warnings), [], [])
    if findings.problems:
        return _gather(case, findings, limits.scope, limits.strength)
    amendments = [function for _, (function, _) in case.composition.chains.get("anchorhold_review", ())]
    _gather(case, findings, limits.scope)
    # A hole or a drilling method that is refused has no figures either; saying so again adds nothing.
    needed = () if any(p.field.startswith("installation") for p in findings.problems) else (limits.data,)
    return _gather(
        case, findings, limits.listing, limits.strength, *GEOMETRY, case.edition.review, *amendments, *needed
    )


def problems_of(case: Case[Any], *reviewers: Reviewer) -> list[Problem]:
    """What some reviewers refuse."""
    return _gather(case, Findings([], [], [], []), *reviewers).problems


def _gather(case: Case[Any], findings: Findings, *reviewers: Reviewer) -> Findings:
    for reviewer in reviewers:
        with gathering(findings.problems):
            for finding in reviewer(case) or ():
                if isinstance(finding, Bound):
                    if finding.holds:
                        findings.bounds.append(finding)
                    else:
                        findings.problems.append(finding.problem(case.units, case.file_units))
                elif isinstance(finding, Notice):
                    findings.warnings.append(finding)
                elif isinstance(finding, Note):
                    findings.notes.append(finding)
                elif not isinstance(finding, Problem):
                    raise TypeError(f"a review must give Bound, Problem, Notice or Note, not {type(finding).__name__}")
                elif finding.code != "no-data" or all(known.field != finding.field for known in findings.problems):
                    findings.problems.append(finding)
    return findings
