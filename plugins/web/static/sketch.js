// What both drawings need: a scale that fits the canvas, and shapes in the design's own coordinates.

import { svg } from "./dom.js";
import { figure, quantity } from "./format.js";
import { unitOf } from "./installed.js";

const MARGIN = 46;

/** A view in which the rectangles (left, right, bottom, top) fit, at one scale along both axes. */
export function fit(canvas, rectangles) {
  const { width, height } = canvas.getBoundingClientRect();
  const [left, right, bottom, top] = [0, 1, 2, 3].map((at) => Math[at % 2 ? "max" : "min"](...rectangles.map((r) => r[at])));
  const room = (pixels) => Math.max(pixels - 2 * MARGIN, MARGIN);
  const scale = Math.min(room(width) / (right - left), room(height) / (top - bottom));
  const [x0, y0] = [width / 2 - (scale * (left + right)) / 2, height / 2 + (scale * (bottom + top)) / 2];
  return {
    width, height, scale,
    x: (x) => x0 + scale * x,
    y: (y) => y0 - scale * y,
    toDesign: (px, py) => [(px - x0) / scale, (y0 - py) / scale],
  };
}

export const rectangle = (view, [left, right, bottom, top], kind) =>
  svg("rect", {
    class: kind, x: view.x(left), y: view.y(top),
    width: Math.max(0, view.scale * (right - left)), height: Math.max(0, view.scale * (top - bottom)),
  });

export const label = (x, y, text, kind = "", anchor = "middle") =>
  svg("text", { x, y, class: kind, "text-anchor": anchor }, text);

/** A dimension between two points of the canvas that are level or plumb, with its figure if there is room. */
export function dimension([x1, y1], [x2, y2], value) {
  const level = y1 === y2;
  const tick = (x, y) => `M${x - 3},${y + 3}l6,-6`;
  const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
  const text = figure(value);
  const fits = level ? Math.abs(x2 - x1) > 7 * text.length : Math.abs(y2 - y1) > 11;
  return svg("g", { class: "dimension" },
    svg("path", { d: `M${x1},${y1}L${x2},${y2}${tick(x1, y1)}${tick(x2, y2)}` }),
    fits && (level ? label(x, y - 5, text) : label(x + 5, y + 4, text, "", "start")));
}

export function scaleBar(view) {
  const power = 10 ** Math.floor(Math.log10(70 / view.scale));
  const span = [5, 2, 1].map((times) => times * power).find((each) => each * view.scale <= 70.001);
  const y = view.height - 10;
  return svg("g", { class: "dimension" },
    svg("path", { d: `M10,${y - 4}v4h${span * view.scale}v-4` }),
    label(10, y - 8, quantity(span, unitOf("length")), "", "start"));
}
