// Draws a post-installed bar in section, with the length that a check requires of it.

import { svg } from "./dom.js";
import { quantity } from "./format.js";
import { unitOf } from "./installed.js";
import { length } from "./live.js";
import { dimension, fit, label, rectangle, scaleBar } from "./sketch.js";
import * as store from "./store.js";

/** `check` and `diameter` are the current result's, where there is one. */
export function elevationShapes(canvas, check, diameter) {
  const depth = length(store.get("rebar.embedment"));
  if (!(depth > 0)) {
    const { width, height } = canvas.getBoundingClientRect();
    return label(width / 2, height / 2, "Give the bar an embedded length, or find the shortest.");
  }
  const required = check?.unit === unitOf("length") ? check.demand : 0;
  const [radius, span] = [(diameter ?? depth / 40) / 2, Math.max(depth, required)];
  const cover = Math.max(0, length(store.get("rebar.cover")) ?? 0);
  const face = cover ? radius + cover : span / 5;
  const view = fit(canvas, [[-span / 4, span * 1.1, -span / 5, face]]);
  const [right, bottom] = view.toDesign(view.width + 2, view.height + 2);
  const top = cover ? face : view.toDesign(0, -2)[1];
  const along = (to, below) => dimension([view.x(0), view.y(-radius) + below], [view.x(to), view.y(-radius) + below], to);
  const plumb = view.x(depth / 2);
  return [
    rectangle(view, [0, right, bottom, top], "concrete"),
    svg("path", { class: "edge", d: `M${view.x(0)},${view.y(bottom)}V${view.y(top)}H${view.x(right)}` }),
    required > 0 && svg("g", { class: "area" },
      ["outline", "inside"].map((kind) => rectangle(view, [0, required, -2 * radius, 2 * radius], kind))),
    rectangle(view, [-span / 4, depth, -radius, radius], "bar-steel"),
    along(depth, 34),
    required > 0 && label(view.x(required / 2), view.y(-radius) + 56, `${quantity(required, check.unit)} required`, "force"),
    cover > 0 && dimension([plumb, view.y(radius)], [plumb, view.y(face)], cover),
    scaleBar(view),
  ];
}
