"""What a plugin may import, beside `anchorhold` itself and the edition families."""

from anchorhold.core.checking.bounds import Bound, Review
from anchorhold.core.checking.case import Case, per_case
from anchorhold.core.edition import Clause, CrossCheck, Edition, Envelope
from anchorhold.core.extensions import (
    BondUse,
    Command,
    Criteria,
    Jurisdiction,
    LoadReader,
    LoadTable,
    ReportFormat,
    ReportOptions,
    TableOptions,
)
from anchorhold.core.forces.batch import AnchorBatch, Batch
from anchorhold.core.hookspecs import hookimpl
from anchorhold.core.products.product import Approval, Cell, Product, Report
from anchorhold.core.trace.term import PI, Term, choose, fixed, given, maximum, minimum, quotient, sqrt
from anchorhold.core.trials import Mode, Place, Tally, Trial
from anchorhold.core.units import NEWTON_MM, SI, US, convert

__all__ = [
    "NEWTON_MM",
    "PI",
    "SI",
    "US",
    "AnchorBatch",
    "Approval",
    "Batch",
    "BondUse",
    "Bound",
    "Case",
    "Cell",
    "Clause",
    "Command",
    "Criteria",
    "CrossCheck",
    "Edition",
    "Envelope",
    "Jurisdiction",
    "LoadReader",
    "LoadTable",
    "Mode",
    "Place",
    "Product",
    "Report",
    "ReportFormat",
    "ReportOptions",
    "Review",
    "TableOptions",
    "Tally",
    "Term",
    "Trial",
    "choose",
    "convert",
    "fixed",
    "given",
    "hookimpl",
    "maximum",
    "minimum",
    "per_case",
    "quotient",
    "sqrt",
]
