// Requests to the server that served the page.

/** A refusal, with the server's `errors`. `offline` is true where the server gave no answer of its own. */
export class Refused extends Error {
  constructor(errors, offline = false) {
    super(errors.map((error) => error.message).join(" "));
    Object.assign(this, { errors, offline });
  }
}

const noAnswer = () =>
  new Refused([{ code: "offline", field: "", message: "The server does not answer. Is anchorhold serve running?" }], true);

async function request(path, body, signal, read) {
  const raw = typeof body === "string" || body instanceof Blob;
  const content = body === undefined ? {} : { method: "POST", body: raw ? body : JSON.stringify(body) };
  let refusal;
  try {
    const response = await fetch(path, { ...content, signal });
    if (response.ok) return await read(response);
    refusal = new Refused((await response.json()).errors, response.status === 429);
  } catch {
    refusal = noAnswer();
  }
  throw refusal;
}

/** The JSON answer to a GET, or with a body to a POST. Throws Refused. */
export const ask = (path, body, signal) => request(path, body, signal, (response) => response.json());

/** Hand the answer to the browser as a download, under `name` or else the server's. Throws Refused. */
export async function download(path, body, name) {
  const [content, disposition] = await request(path, body, undefined, async (response) => [
    await response.blob(), response.headers.get("Content-Disposition"),
  ]);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name ?? disposition.match(/filename="(.*)"/)[1];
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
