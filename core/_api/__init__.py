"""Anchorhold checks and selects adhesive anchors and post-installed rebar in concrete."""

from anchorhold.core.design.model import (
    Anchor,
    Concrete,
    Design,
    EdgeDistances,
    Installation,
    Load,
    Plate,
    Project,
    Properties,
    Rebar,
    Seismic,
)
from anchorhold.core.design.reading import design_schema
from anchorhold.core.findings import Note, Notice, Problem, Refusal
from anchorhold.core.host.host import Host, check, compare, load, read, select
from anchorhold.core.loads import Loads
from anchorhold.core.policy import Policy, find_policy, load_policy
from anchorhold.core.results.checks import Check
from anchorhold.core.results.result import Result
from anchorhold.core.trace.steps import Step

__all__ = [
    "Anchor",
    "Check",
    "Concrete",
    "Design",
    "EdgeDistances",
    "Host",
    "Installation",
    "Load",
    "Loads",
    "Note",
    "Notice",
    "Plate",
    "Policy",
    "Problem",
    "Project",
    "Properties",
    "Rebar",
    "Refusal",
    "Result",
    "Seismic",
    "Step",
    "check",
    "compare",
    "design_schema",
    "find_policy",
    "load",
    "load_policy",
    "read",
    "select",
]
