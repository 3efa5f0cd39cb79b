// Dialogs, and passing messages.

import { button, byId, el, put } from "./dom.js";
import { advice } from "./format.js";

const TOAST_MS = 8000;
let toastTimer;

export function toast(text) {
  put(byId("toast"), text);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => put(byId("toast")), TOAST_MS);
}

export const causes = (refusal) =>
  el("ul", { class: "causes", role: "alert" }, (refusal.errors ?? [refusal]).map((error) => el("li", {}, advice(error))));

/** The text of each warning that some results or options name by its code. */
export function warningTexts(holders) {
  const texts = new Set(holders.flatMap((each) => each.warnings.map(({ code, message }) => `${code}: ${message}`)));
  return texts.size > 0 && el("details", {}, el("summary", {}, `Warnings (${texts.size})`),
    [...texts].map((text) => el("p", { class: "warning" }, text)));
}

/** Open a modal dialog, so that the design cannot change under what it shows. `build` is given a way to close it. */
export function dialog(title, build, kind = "") {
  const body = el("div", { class: "body" });
  const close = () => box.close();
  const box = el("dialog", { class: kind, "aria-label": title, onclose: () => box.remove() },
    el("div", { class: "heading" }, el("h2", {}, title), button("Close", close)), body);
  put(body, build(close));
  document.body.append(box);
  box.showModal();
}

/** An element that `show(work)` fills with what `work` gives, or with its refusal. Only the last work counts. */
export function outcome() {
  const element = el("div", { class: "outcome" });
  let latest;
  async function show(work) {
    latest = work;
    put(element, el("p", { class: "waiting" }, "Working…"));
    const content = await work().catch(causes);
    if (latest === work) put(element, content);
  }
  return { element, show };
}

/** A dialog whose whole content comes from the server. */
export function answerDialog(title, work, kind) {
  dialog(title, (close) => {
    const { element, show } = outcome();
    show(() => work(close));
    return element;
  }, kind);
}
