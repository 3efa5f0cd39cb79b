"""Each check, step by step. A step that an earlier check worked out is referred to, and not repeated."""

from collections import Counter
from collections.abc import Iterator, Sequence

from anchorhold.core.results.checks import Check
from anchorhold.core.results.result import Result
from anchorhold.core.trace.expression import Expression
from anchorhold.core.trace.steps import Step
from anchorhold.plugins.reports.area_drawings import area_figures
from anchorhold.plugins.reports.document import (
    Beside,
    Block,
    Column,
    Heading,
    Maths,
    Paragraph,
    Rich,
    Span,
    Styled,
    Table,
)
from anchorhold.plugins.reports.inputs import described, gathered
from anchorhold.plugins.reports.interaction_plot import interaction_plot
from anchorhold.plugins.reports.notation import stated, worked
from anchorhold.plugins.reports.summary import utilization
from anchorhold.plugins.reports.wording import load_name, quantity

_MOST_PLACES = 48
_PAGE_WIDTH = 520


def _operands(expression: Expression | None) -> Iterator[tuple[str, float]]:
    if expression is None:
        return
    if expression.operation == "symbol":
        yield expression.symbol, expression.value
    for operand in expression.operands:
        yield from _operands(operand)


def _sorted_steps(check: Check, earlier: dict[Step, str]) -> tuple[list[Step], list[Step]]:
    """The steps to show in full, and the earlier ones that they use."""
    new = [step for step in check.steps[:-1] if step not in earlier] + [check.steps[-1]]
    used = {operand for step in new for operand in _operands(step.expression)}
    return new, [step for step in check.steps[:-1] if earlier.get(step) and (step.symbol, step.value) in used]


def _citation(step: Step, result: Result) -> Rich:
    cited = (step.clause or step.source).removeprefix(f"{result.edition_name} ")
    return [Styled(cited, "quiet")]


def _carried(steps: Sequence[Step], earlier: dict[Step, str]) -> Iterator[Block]:
    spans: list[Span] = []
    for origin in dict.fromkeys(earlier[step] for step in steps):
        spans.append(Styled(f"From {origin}: ", "quiet"))
        for step in steps:
            if earlier[step] == origin:
                spans += [Maths(stated(step)), ";  "]
        spans[-1] = ".  "
    if spans:
        yield Paragraph(spans)


def _tried(check: Check, result: Result) -> Iterator[Block]:
    if len(check.tried) < 2:
        return
    rows: list[list[Rich]] = [
        [
            [each.place],
            [quantity(each.demand, check.unit, 4)],
            [quantity(each.capacity, check.unit, 4)],
            [utilization(each.utilization, result.limit)],
        ]
        for each in check.tried[:_MOST_PLACES]
    ]
    figures = (Column(title, 14, "right") for title in ("Demand", "Capacity", "Utilization"))
    yield Table([Column("Places tried under this load, the worst first", 58), *figures], rows)
    if len(check.tried) > _MOST_PLACES:
        yield Paragraph(
            [f"{len(check.tried) - _MOST_PLACES} more places were tried; none is worse than these."], "small"
        )


def _check(check: Check, result: Result, label: str, earlier: dict[Step, str]) -> Iterator[Block]:
    aside = [Styled(f"{check.clause}   ", "quiet"), utilization(check.utilization, result.limit, worded=True)]
    yield Heading(2, f"{label}  {check.title}", aside)
    new, carried = _sorted_steps(check, earlier)
    among = f", the worst of {len(result.loads):,} in this mode" if len(result.loads) > 1 else ""
    lead: list[Block] = [Paragraph([f"Load {load_name(check.load)}{among}; at {check.place}."])]
    lead += _carried(carried, earlier)
    plot = interaction_plot(result) if check.id == "interaction" else None
    figures = [plot] if plot else area_figures(result, check)
    widths = [figure.width + (30 if plot else 2) for figure in figures]
    room = _PAGE_WIDTH - sum(widths)
    if givens := [step for step in new if step.expression is None]:
        rows = [[[Maths(stated(step))], described(step), _citation(step, result)] for step in givens]
        symbols = 125 if not figures else 85
        lead.append(Table([Column("", symbols), Column("", room - symbols - 52), Column("", 52, "right")], rows))
    yield from [Beside([lead, *([figure] for figure in figures)], [room, *widths])] if figures else lead
    rows = [[described(step), [Maths(worked(step))], _citation(step, result)] for step in new if step.expression]
    yield Table([Column("", 24), Column("", 65), Column("", 11, "right")], rows, roomy=True)
    yield from _tried(check, result)
    earlier.update({step: label for step in new if step not in earlier})


def calculation(result: Result, section: int, full: Result | None = None) -> Iterator[Block]:
    """The section of a result's checks, or of those of its `full` cross-check."""
    method = full or result
    yield Heading(1, f"{section}  {'Cross-check' if full else 'Checks'} by {method.edition_name}")
    if not method.checks:
        yield Paragraph(["No load puts a force on any anchor, so there is no resistance to check."])
        return
    said = f"A bare clause number is of {method.edition_name}. Values are rounded only for printing."
    if full:
        said = f"The design passes only if it also passes by this fuller method. {said}"
    yield Paragraph([said], "small")
    # A table's value is given once among the inputs, unless its symbol has more than one value there.
    tabled = gathered(result)
    counts = Counter(symbol for symbol, _ in {(step.symbol, step.value) for step in tabled})
    earlier = {step: "" for step in tabled if counts[step.symbol] == 1}
    for count, check in enumerate(method.checks.values(), 1):
        yield from _check(check, method, f"{section}.{count}", earlier)
