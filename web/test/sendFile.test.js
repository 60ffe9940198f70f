import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { NOT_SENT, storeFile, tryFile, UNCONFIRMED } from "../app/imports/sendFile";

const PATH = "/api/banks/imports/imports/ledger?";
const SMALL = { name: "June & July.csv", size: 10 };
const LARGE = { name: "year.csv", size: 600_000 };

const DROPPED = [];
const RUNNING = [200, "{}"];
const DONE = [200, '{"report": {"added": 3}}'];
const UNKNOWN = [404, '{"code": "NOT_FOUND"}'];
const PROXY_GAVE_UP = [504, "<html>Gateway Timeout</html>"];

/** The last answer is repeated. Gives the requests, with each id numbered by its first use. */
function answering(...answers) {
  const fetch = vi.fn(async () => {
    const [status, text] = answers.length > 1 ? answers.shift() : answers[0];
    if (!status) throw new TypeError("Failed to fetch");
    return { status, ok: status < 300, json: async () => JSON.parse(text) };
  });
  vi.stubGlobal("fetch", fetch);
  const ids = new Set();
  return () =>
    fetch.mock.calls.map(([path]) =>
      path
        .replace("/api/banks/imports", "")
        .replace(/\w{8}(-\w{4}){3}-\w{12}/, (id) => `ID${[...ids.add(id)].indexOf(id)}`),
    );
}

/** The report or the failure, once all pauses have passed. */
async function outcomeOf(sending) {
  const outcome = sending.catch((failure) => failure);
  await vi.runAllTimersAsync();
  return outcome;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a small file is tried with one request", async () => {
  const asked = answering([200, '{"added": 3}']);

  expect(await tryFile(`${PATH}column=a:skip&column=b:skip`, SMALL)).toEqual({ added: 3 });
  expect(asked()).toEqual(["/imports/ledger?column=a%3Askip&column=b%3Askip&dryRun=true"]);
});

test("the trial of a large file is started and followed", async () => {
  const asked = answering(RUNNING, DONE);

  expect(await outcomeOf(tryFile(PATH, LARGE))).toEqual({ added: 3 });
  expect(asked()).toEqual(["/imports/ledger/start?dryRun=true&id=ID0", "/started-imports/ID0"]);
});

test.each([SMALL, LARGE])("$name is found stored when its answer is lost", async (file) => {
  for (const lost of [DROPPED, PROXY_GAVE_UP, [409, '{"code": "ALREADY_EXISTS"}']]) {
    const asked = answering(lost, DONE);

    expect(await outcomeOf(storeFile(PATH, file))).toEqual({ added: 3 });
    expect(asked()).toEqual([
      `/imports/ledger/start?${new URLSearchParams({ fileName: file.name })}&id=ID0`,
      "/started-imports/ID0",
    ]);
  }
});

test("requests that are dropped while an import runs are made again", async () => {
  answering(RUNNING, DROPPED, PROXY_GAVE_UP, RUNNING, DROPPED, DONE);

  expect(await outcomeOf(storeFile(PATH, LARGE))).toEqual({ added: 3 });
});

test("a file that never arrived is sent again under the same id", async () => {
  const asked = answering(DROPPED, UNKNOWN, RUNNING, DONE);

  expect(await outcomeOf(storeFile(PATH, LARGE))).toEqual({ added: 3 });
  expect(asked()[2]).toBe(asked()[0]);
});

test("a file that cannot be sent at all says so", async () => {
  answering(DROPPED, UNKNOWN, DROPPED, UNKNOWN, DROPPED, UNKNOWN);

  expect(await outcomeOf(storeFile(PATH, SMALL))).toBe(NOT_SENT);
});

test.each([
  ["the connection stays down", [DROPPED]],
  ["the connection goes down later", [RUNNING, DROPPED]],
  ["the session ends", [RUNNING, [401, "{}"]]],
  ["the service falls silent", [RUNNING, [200, '{"problem": {"code": "UNAVAILABLE"}}']]],
])("nothing is claimed when %s", async (_, answers) => {
  answering(...answers);

  expect(await outcomeOf(storeFile(PATH, SMALL))).toBe(UNCONFIRMED);
});

test("a started import that fails is refused as a direct one is", async () => {
  answering(RUNNING, [200, '{"problem": {"status": 422, "detail": "No header."}}']);

  expect(await outcomeOf(storeFile(PATH, SMALL))).toMatchObject({
    status: 422,
    message: "No header.",
  });
});

test("a proxy's own page says who refused the file", async () => {
  const asked = answering([413, "<html>Request Entity Too Large</html>"]);

  expect((await outcomeOf(storeFile(PATH, LARGE))).message).toContain("larger than the proxy");
  expect(asked()).toHaveLength(1);
});
