"""Loads that go through the equations together, and what they demand of anchors, groups and rows."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from anchorhold.core.forces.distribution import Forces
from anchorhold.core.geometry.layout import EDGES, Anchors, Group, anchor_numbers
from anchorhold.core.geometry.rows import Row
from anchorhold.core.trace.term import Flags, Floats, Indices, Term, given, quotient, sqrt
from anchorhold.core.trials import Place


class LoadKind(NamedTuple):
    """What the loads of a batch have in common. `variant` is the edition's own, such as EN 1992-4's ψsus."""

    seismic: bool = False
    short_term: bool = False
    variant: float = 0.0


class GroupLoad(NamedTuple):
    """What some of a batch's loads (`rows`; None for all) demand of a group."""

    group: Group
    rows: Indices | None
    force: Term
    eccentricities: tuple[Term, ...] = ()
    # Set where the group is one anchor, checked alone on its share of this larger group.
    within: Group | None = None

    @property
    def name(self) -> str:
        """Which anchors these are."""
        return f"{self.group.name} alone, as the shears in its group oppose" if self.within else self.group.name


class RowLoad(NamedTuple):
    """The shear on a row at an edge. A part that no load of the batch has is None; it has at least one."""

    toward: Term | None
    eccentricity: Term | None
    along: Term | None
    resultant: Term


def rows_where(condition: Flags) -> Indices | None:
    """The loads that meet a condition, or None where all do."""
    return None if condition.all() else np.flatnonzero(condition)


def _columns(array: Floats, rows: Indices | None) -> Floats:
    return array if rows is None else array.take(rows, axis=-1)


class Batch:
    """Loads of one kind, in an edition's working units. `index` is their place among all of a check's loads."""

    def __init__(self, kind: LoadKind, components: Floats, sustained: Floats, index: Indices) -> None:
        self.kind = kind
        self.components = components
        self.sustained = given("α_sus", sustained, "number", "Share of the load that is sustained")
        self.index = index

    def __len__(self) -> int:
        return len(self.index)

    def by_sign(self) -> Iterator[tuple[bool, Indices | None]]:
        """Whether N is compression, and the rows of the loads in which it is so; for each sign that occurs."""
        compression = self.components[0] < 0
        for sign, loads in ((False, ~compression), (True, compression)):
            if loads.any():
                yield sign, rows_where(loads)


class AnchorBatch(Batch):
    """A batch with its anchor forces. It knows no depth and no steel, so a search can reuse it."""

    def __init__(self, kind: LoadKind, forces: Forces, sustained: Floats, index: Indices) -> None:
        super().__init__(kind, forces.components, sustained, index)
        self.forces = forces
        self.layout = forces.support.layout
        self._tension_loads: dict[tuple[Anchors, Anchors], GroupLoad] = {}
        self._shear_loads: dict[Anchors, list[GroupLoad]] = {}
        self._row_loads: dict[tuple[str, Anchors, Anchors, Anchors], RowLoad | None] = {}

    @cached_property
    def has_shear(self) -> bool:
        """Whether any load shears any anchor."""
        return bool(self.components[1].any() or self.components[2].any() or self.components[5].any())

    @cached_property
    def shears(self) -> Floats:
        """The size of each anchor's shear."""
        sizes: Floats = np.sqrt(np.einsum("dij,dij->ij", self.forces.shear, self.forces.shear))
        return sizes

    @cached_property
    def greatest_tension(self) -> Floats:
        """The tension in the most loaded anchor."""
        greatest: Floats = np.maximum(self.forces.axial.max(axis=0), 0)
        return greatest

    def most_loaded(self, forces: Floats, symbol: str, text: str, greatest: Floats | None = None) -> tuple[Term, Place]:
        """The greatest of some forces, a row per anchor, as a step; and the place of the anchor that has it."""
        greatest = np.maximum(forces.max(axis=0), 0) if greatest is None else greatest
        return given(symbol, greatest, "force", text), Place("the most loaded", ranking=forces)

    @cached_property
    def _patterns(self) -> list[tuple[Group, Indices | None]]:
        loaded = self.forces.axial > 0
        if loaded.all():
            return [(self.layout.whole, None)]
        packed = np.packbits(loaded, axis=0)
        order = np.lexsort(packed)
        packed = packed[:, order]
        starts = np.flatnonzero((packed[:, 1:] != packed[:, :-1]).any(axis=0)) + 1
        return [
            (self.layout.group(anchors), rows if len(starts) else None)
            for rows in np.split(order, starts)
            if (anchors := tuple(np.flatnonzero(loaded[:, rows[0]]).tolist()))
        ]

    def tension_groups(self, reach: float) -> Iterator[GroupLoad]:
        """For each pattern of loaded anchors, the groups whose squares of half-side `reach` overlap."""
        for pattern, rows in self._patterns:
            for group in pattern.split(reach):
                key = (pattern.anchors, group.anchors)
                if key not in self._tension_loads:
                    self._tension_loads[key] = self._tension_load(group, rows)
                yield self._tension_loads[key]

    def _tension_load(self, group: Group, rows: Indices | None) -> GroupLoad:
        sums = _lever_arms(group) @ _columns(self.forces.axial, rows)
        offsets = np.abs(sums[1:] / sums[0])
        eccentricities = tuple(
            given(f"e_N,{axis}", offset, "length", f"From the centroid of these anchors to their resultant, in {axis}")
            for axis, offset, span in zip("xy", offsets, group.spans, strict=True)
            if span
        )
        return GroupLoad(group, rows, given("ΣN", sums[0], "force", f"Tension on {group.name}"), eccentricities)

    def shear_groups(self, reach: float) -> Iterator[GroupLoad]:
        """The groups in shear; or, under the loads that make a group's shears oppose, each of its anchors alone."""
        if self.has_shear:
            for group in self.layout.whole.split(reach):
                if group.anchors not in self._shear_loads:
                    self._shear_loads[group.anchors] = list(self._shear_load(group))
                yield from self._shear_loads[group.anchors]

    def opposed(self, group: Group) -> Flags:
        """Under which loads two of a group's shears have a negative dot product."""
        # Shear is linear in position, so the least product is between corners of the hull.
        x, y = self.forces.shear
        least = np.zeros(len(self))
        for first, second in group.hull_pairs:
            np.minimum(least, x[first] * x[second] + y[first] * y[second], out=least)
        opposed: Flags = least < -1e-9 * self.greatest_shear**2
        return opposed

    @cached_property
    def greatest_shear(self) -> Floats:
        """The shear on the most loaded anchor."""
        greatest: Floats = self.shears.max(axis=0)
        return greatest

    def _shear_load(self, group: Group) -> Iterator[GroupLoad]:
        opposed = self.opposed(group)
        if opposed.any():
            rows = rows_where(opposed)
            shears = _columns(self.shears, rows)
            for anchor in group.anchors:
                force = given("V_i", shears[anchor], "force", f"Shear on anchor {anchor + 1}")
                yield GroupLoad(self.layout.group((anchor,)), rows, force, within=group)
            if rows is None:
                return
        rows = rows_where(~opposed)
        (ones, dx, dy), (x, y) = _lever_arms(group), self.forces.shear_map
        sums = _columns(np.array([ones @ x, ones @ y, dx @ y - dy @ x]) @ self.components, rows)
        Vx = given("ΣV_x", sums[0], "force", f"Shear along x on {group.name}")
        Vy = given("ΣV_y", sums[1], "force", f"Shear along y on {group.name}")
        V = sqrt(Vx**2 + Vy**2).named("ΣV", "force", "Their resultant", "")
        if len(group) == 1 or not sums[2].any():
            yield GroupLoad(group, rows, V)
            return
        torsion = given("T", sums[2], "moment", "Torsion about the centroid of these anchors")
        square = V**2
        eccentricities = tuple(
            quotient(abs(torsion * across), square).named(f"e_V,{axis}", "length", f"Eccentricity in {axis}", "")
            for axis, across in (("x", Vy), ("y", Vx))
        )
        yield GroupLoad(group, rows, V, eccentricities)

    def row_load(self, row: Row, toward: Anchors, along: Anchors) -> RowLoad | None:
        """The shear that a row takes from some anchors toward its edge, and from some along it; if any.

        Components that point away from the edge are dropped. Those along it are summed with their
        signs, to no less than the row's own.
        """
        key = (row.edge, row.group.anchors, toward, along)
        if key not in self._row_loads:
            (push, eccentricity), slide = self._toward(row, toward), self._along(row, along)
            resultant = push or slide
            if push and slide:
                resultant = sqrt(push**2 + slide**2).named("V_row", "force", "Their resultant", "")
            self._row_loads[key] = RowLoad(push, eccentricity, slide, resultant) if resultant else None
        return self._row_loads[key]

    @cached_property
    def _pushes(self) -> dict[str, Floats]:
        """Each anchor's shear toward each free edge."""
        x, y = self.forces.shear
        components = dict(zip(EDGES, ((x, -1), (x, 1), (y, -1), (y, 1)), strict=True))
        rounding = 1e-9 * self.greatest_shear
        pushes = {edge: components[edge][0] * components[edge][1] for edge in self.layout.free_edges}
        for push in pushes.values():
            push *= push > rounding
        return pushes

    def _toward(self, row: Row, anchors: Anchors) -> tuple[Term | None, Term | None]:
        axis = row.along_axis
        arms = np.zeros((2, len(self.layout.points)))
        for anchor in anchors:
            arms[:, anchor] = 1, self.layout.points[anchor][axis] - row.group.centroid[axis]
        total, moment = arms @ self._pushes[row.edge]
        if not total.any():
            return None, None
        force = given("V_⊥", total, "force", f"Shear toward the edge, from {anchor_numbers(anchors)}")
        if not moment.any():
            return force, None
        turning = given("M_V", np.abs(moment), "moment", "Its moment about the centroid of the row")
        return force, quotient(turning, force).named("e_V", "length", "Its eccentricity", "")

    def _along(self, row: Row, anchors: Anchors) -> Term | None:
        shears = self.forces.shear_map[row.along_axis]
        maps = [shears[list(some)].sum(axis=0) for some in {anchors, row.group.anchors}]
        total = np.abs(np.array(maps) @ self.components).max(axis=0)
        total *= total > 1e-9 * self.greatest_shear
        text = f"Shear along the edge, from {anchor_numbers(anchors)}"
        return given("V_∥", total, "force", text) if total.any() else None


@lru_cache(maxsize=1024)
def _lever_arms(group: Group) -> Floats:
    """1, x and y of the group's anchors about its centroid, and 0 for the layout's other anchors."""
    arms = np.zeros((3, len(group.layout.points)))
    x, y = group.centroid
    arms[:, list(group.anchors)] = np.array([(1, point[0] - x, point[1] - y) for point in group.points]).T
    return arms
