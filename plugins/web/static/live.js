// Checks the draft after each change. An answer counts only for the very draft that it was asked about.

import { ask } from "./server.js";
import * as store from "./store.js";

const PATIENCE_MS = 200;
const RETRY_MS = 1500;

let latest = { draft: null, answer: null };
let lengths = { units: null, byText: new Map() };
let inFlight = null;
let timer;
const listeners = [];

export const onAnswer = (listener) => listeners.push(listener);

/** The answer for the draft as it is now; null while that is awaited. `status` is pass, fail, refused or offline. */
export const answer = () => (latest.draft === store.draft() ? latest.answer : null);

/** The current answer, if it has a verdict. */
export const result = () => (answer()?.checks ? answer() : null);

/** A length in the draft's units: a number, or text that the server has read as one. Otherwise null. */
export function length(value) {
  const read = typeof value === "string" && lengths.units === store.units() ? lengths.byText.get(value) : value;
  return Number.isFinite(read) && Math.abs(read) <= 1e6 ? read : null;
}

async function check() {
  clearTimeout(timer);
  inFlight?.abort();
  const request = (inFlight = new AbortController());
  const draft = store.draft();
  const answered = await ask("page/check", draft, request.signal).catch(({ errors, offline }) => ({
    status: offline ? "offline" : "refused", errors,
  }));
  if (request !== inFlight) return;
  inFlight = null;
  if (draft !== store.draft()) return void check();
  latest = { draft, answer: answered };
  if (answered.lengths) lengths = { units: store.units(), byText: new Map(Object.entries(answered.lengths)) };
  if (answered.status === "offline") timer = setTimeout(check, RETRY_MS);
  for (const listener of listeners) listener();
}

/** Check now, or as soon as the request under way is answered; but never wait long for one that is out of date. */
export function follow() {
  clearTimeout(timer);
  if (inFlight) timer = setTimeout(check, PATIENCE_MS);
  else check();
}
