// Starts the page, and redraws it at each change of the draft and each answer from the server.

import { refresh } from "./controls.js";
import { byId, put } from "./dom.js";
import { draw, startDrawing } from "./drawing.js";
import { buildForm } from "./form.js";
import { loadInstalled } from "./installed.js";
import * as live from "./live.js";
import { buildLoads } from "./loads.js";
import { toast } from "./overlays.js";
import { markRefusals } from "./refusals.js";
import { showResults } from "./results.js";
import * as store from "./store.js";
import { startToolbar } from "./toolbar.js";

function redraw() {
  // First, so that no fault in the rest can leave an old verdict standing.
  showResults();
  refresh();
  markRefusals();
  draw();
  const title = store.get("title");
  document.title = typeof title === "string" ? `${title} – Anchorhold` : "Anchorhold";
  if (!store.kept) toast("This browser will not keep the design over a reload. Save it to a file.");
}

function start() {
  buildForm(byId("form"));
  buildLoads(byId("loads"), redraw);
  startDrawing();
  startToolbar();
  store.onChange(live.follow);
  store.onChange(redraw);
  live.onAnswer(redraw);
  live.follow();
  redraw();
}

loadInstalled().then(start, (refusal) => put(byId("verdict"), `${refusal.message} Reload the page to try again.`));
