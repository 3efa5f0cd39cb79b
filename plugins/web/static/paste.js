// Loads from a spreadsheet's cells. The server reads them, and they are shown before they enter the design.

import { button, el, table } from "./dom.js";
import { figure } from "./format.js";
import { unitOf } from "./installed.js";
import { dialog, outcome } from "./overlays.js";
import { ask, Refused } from "./server.js";
import * as store from "./store.js";

const PREVIEW_ROWS = 5;
const COMPONENTS = { N: "force", Vx: "force", Vy: "force", Mx: "moment", My: "moment", Mz: "moment" };
const OPTIONS = {
  reactions: ["Reactions", { "": "No: loads on the anchors", "z-up": "z-up", "y-up": "y-up" }],
  decimal: ["Decimal mark", { "": "Detect", point: "Point", comma: "Comma" }],
};

/** A finding about a table, with each of the command line's options that it names as this dialog's list. */
const inOwnWords = (finding) => ({
  ...finding,
  message: finding.message
    .replace("Leave out --reactions", "Choose “Reactions: No”")
    .replace(/--(reactions|decimal)(?: (z-up|y-up|point|comma))?/g, (_, name, value) =>
      `“${OPTIONS[name][0]}${value ? `: ${OPTIONS[name][1][value]}` : ""}”`),
});

function preview({ loads, warnings }, close) {
  const take = (kept) => () => {
    store.set({ load: [...kept, ...loads] });
    close();
  };
  const present = store.listOf(store.get("load"));
  const rows = loads.slice(0, PREVIEW_ROWS).map((load) => [
    load.name, ...Object.keys(COMPONENTS).map((key) => figure(load[key] ?? 0, 6)), load.sustained ?? "–",
  ]);
  const count = `${loads.length.toLocaleString("en-US")} load${loads.length === 1 ? "" : "s"}`;
  return [
    warnings.map((warning) => el("p", { class: "warning" }, warning.message)),
    table(["Name", ...Object.entries(COMPONENTS).map(([key, kind]) => `>${key} (${unitOf(kind)})`), ">Sustained"], rows),
    el("div", { class: "options end" },
      loads.length > rows.length && el("span", { class: "aside" }, `The first ${rows.length} of ${count}.`),
      present.length > 0 && button(`Add ${count}`, take(present)),
      button(present.length ? `Replace with ${count}` : `Use ${count}`, take([]), { class: "primary" })),
  ];
}

export function pasteLoads(text = "") {
  dialog("Paste loads", (close) => {
    const { element, show } = outcome();
    const read = () => show(async () => {
      const chosen = selects.filter((select) => select.value).map((select) => [select.name, select.value]);
      const query = new URLSearchParams([["units", store.units()], ...chosen]);
      if (!area.value.trim()) return "";
      const answer = await ask(`page/loads?${query}`, area.value).catch((refusal) => {
        throw new Refused(refusal.errors.map(inOwnWords));
      });
      return preview(answer, close);
    });
    const area = el("textarea", {
      rows: 7, wrap: "off", spellcheck: "false", autofocus: true, "aria-label": "Cells", oninput: read,
      placeholder: "Name\tN (kip)\tVx (kip)\tMx (kip-ft)\tsustained\n1.2D+1.6L\t2.0\t-1.5\t2.5\t0.3",
    }, text);
    const selects = Object.entries(OPTIONS).map(([name, [, values]]) =>
      el("select", { name, onchange: read }, Object.entries(values).map(([value, label]) => el("option", { value }, label))));
    read();
    return [
      el("p", {}, "Copy the cells with their row of headings. Headings may name their units; if none does, the design's are taken."),
      area,
      el("div", { class: "options" }, selects.map((select) => el("label", {}, OPTIONS[select.name][0], select))),
      element,
    ];
  }, "large");
}
