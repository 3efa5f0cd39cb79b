// The anchors' positions, typed one by one or set out as a grid.

import { coordinateBox, following, rebuilt } from "./controls.js";
import { button, el, put } from "./dom.js";
import { installed, unitOf } from "./installed.js";
import { FIELD, positions, snapStep, tidy } from "./layout.js";
import { length } from "./live.js";
import { toast } from "./overlays.js";
import * as store from "./store.js";

const usualSpacing = () => (store.units() === "si" ? 150 : 6);
const withUnit = (text) => following(el("span"), (span) => put(span, `${text} (${unitOf("length")})`));

function anchorRow(index) {
  const pair = () => store.listOf(positions()[index]);
  const setPair = (value, gesture) => store.set({ [FIELD]: positions().with(index, value) }, gesture);
  const remove = () => {
    store.set({ [FIELD]: positions().toSpliced(index, 1) });
    document.getElementById("add-anchor").focus();
  };
  return el("div", { class: "position" },
    el("span", {}, index + 1),
    [0, 1].map((axis) => coordinateBox(`${FIELD}[${index}]`, axis, `Anchor ${index + 1} ${"xy"[axis]}`, pair, setPair)),
    button("×", remove, { class: "remove", "aria-label": `Remove anchor ${index + 1}`, disabled: positions().length < 2 }));
}

function addAnchor() {
  const right = Math.max(...positions().map((pair) => length(pair?.[0]) ?? 0), -usualSpacing());
  const x = Math.round((right + usualSpacing()) / snapStep()) * snapStep();
  store.set({ [FIELD]: [...positions(), [x, positions().at(-1)?.[1] ?? 0]] });
}

function gridMaker() {
  const box = (value) => el("input", { class: "figure", inputmode: "decimal", value });
  const [columns, rows] = [box("2"), box("2")];
  const spacings = [box(), box()].map((each) => following(each, () => { each.placeholder = usualSpacing(); }));
  const setOut = () => {
    const most = installed.schema.properties.anchor.properties.positions.maxItems;
    const counts = [columns, rows].map((each) => Number(each.value));
    const gaps = spacings.map((each) => Number(each.value || usualSpacing()));
    const sound = counts.every((n) => Number.isInteger(n) && n > 0) && gaps.every((gap) => gap > 0 && gap < 1e6);
    if (!sound || counts[0] * counts[1] > most) {
      return toast(`A grid needs whole numbers of columns and rows, up to ${most} anchors, and spacings over 0.`);
    }
    const [xs, ys] = counts.map((n, axis) => Array.from({ length: n }, (_, at) => tidy((at - (n - 1) / 2) * gaps[axis])));
    store.set({ [FIELD]: ys.flatMap((y) => xs.map((x) => [x, y])) });
  };
  const labelled = [["Columns", columns], ["Rows", rows], [withUnit("sx"), spacings[0]], [withUnit("sy"), spacings[1]]];
  return el("div", { class: "grid-maker" }, labelled.map((pair) => el("label", {}, pair)), button("Set grid", setOut));
}

export const positionsEditor = () => [
  gridMaker(),
  el("div", { class: "position caption" }, el("span"), withUnit("x"), withUnit("y")),
  rebuilt(el("div"), () => positions().length, () => positions().slice(0, 200).map((_, index) => anchorRow(index))),
  button("Add an anchor", addAnchor, { class: "wide", id: "add-anchor" }),
];
