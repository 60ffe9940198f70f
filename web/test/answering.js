import { vi } from "vitest";

export const LOST = Symbol("an answer that never arrives");

/** Stands in for the API, with these answers in turn. It gives the list of what was asked. */
export function answering(...answers) {
  const asked = [];
  vi.stubGlobal("fetch", async (path, { method = "GET", body, headers }) => {
    asked.push({ method, path, body: body && JSON.parse(body), key: headers["Idempotency-Key"] });
    const answer = answers.shift();
    if (answer === LOST) throw new TypeError("Failed to fetch");
    const [status, json] = answer;
    return { status, ok: status < 300, json: async () => json };
  });
  return asked;
}
