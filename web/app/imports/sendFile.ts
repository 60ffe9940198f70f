import { refreshAfter } from "../api/cache";
import { ApiError, asApiError, get, post, refusalOf, withQuery } from "../api/client";
import type { Api } from "../api/types";
import type { ImportReport } from "./report";

type Started = Omit<Api["StartedImport"], "report"> & { report?: ImportReport };

/** A smaller file is answered long before a proxy gives up on its request. */
const LARGE_BYTES = 500_000;
const MOST_SENDS = 3;
const FIRST_PAUSE_MILLIS = 50;
const LONGEST_PAUSE_MILLIS = 500;
/** The pauses after failed requests. They add up to a minute, which outlasts a restart. */
const RETRY_SECONDS = [0.5, 1, 2, 4, 8, 15, 15, 15];

export const NOT_SENT = new ApiError(
  0,
  "The file could not be sent. If you have changed it since you chose it, choose it again.",
);

/** The file may have been stored, or not. */
export const UNCONFIRMED = new ApiError(
  0,
  "Fairshare has not said whether the file was stored. It is safe to import it again, since rows that are stored already are not added twice.",
);

/** Gives the report of what a file would do at an import's path. */
export function tryFile(path: string, file: Blob, signal?: AbortSignal): Promise<ImportReport> {
  const trial = withQuery(path, { dryRun: "true" });
  return file.size < LARGE_BYTES ? post(trial, file, signal) : follow(trial, file, signal);
}

/** Stores a file, after which any record may have changed. Unless it fails as `UNCONFIRMED`, a failure means that nothing was stored. */
export async function storeFile(path: string, file: File): Promise<ImportReport> {
  try {
    return await follow(withQuery(path, { fileName: file.name }), file);
  } finally {
    void refreshAfter(path);
  }
}

/** Starts an import under an id of our own, so that it can be found whichever answer is lost. */
async function follow(path: string, file: Blob, signal?: AbortSignal): Promise<ImportReport> {
  const id = randomUuid();
  const address = path.replace(/\/imports\/[^/?]+(\?.*)?$/, `/started-imports/${id}`);
  let started = await start(
    () => post(withQuery(path.replace(/\?|$/, "/start$&"), { id }), file, signal),
    () => find(address, signal),
  );
  for (let millis = FIRST_PAUSE_MILLIS; !started.report; millis *= 2) {
    // A service that has gone silent may yet finish.
    if (started.problem?.code === "UNAVAILABLE") throw UNCONFIRMED;
    if (started.problem) throw refusalOf(started.problem.status, started.problem);
    await pause(Math.min(millis, LONGEST_PAUSE_MILLIS));
    const now = await find(address, signal);
    if (!now) throw UNCONFIRMED;
    started = now;
  }
  return started.report;
}

async function start(
  send: () => Promise<Started>,
  look: () => Promise<Started | undefined>,
): Promise<Started> {
  for (let sends = 1; ; sends++) {
    try {
      return await send();
    } catch (thrown) {
      const failure = asApiError(thrown);
      if (!isAnOutage(failure) && failure.code !== "ALREADY_EXISTS") throw failure;
      // A proxy may still be passing the file on.
      await pause(sends * LONGEST_PAUSE_MILLIS);
      const started = await look();
      if (started) return started;
      if (sends === MOST_SENDS) throw failure.status === 0 ? NOT_SENT : failure;
    }
  }
}

/** Gives nothing if Fairshare says that no such import was started. */
async function find(address: string, signal?: AbortSignal): Promise<Started | undefined> {
  for (const seconds of RETRY_SECONDS) {
    signal?.throwIfAborted();
    try {
      return await get<Started>(address, signal);
    } catch (thrown) {
      const failure = asApiError(thrown);
      if (failure.code === "NOT_FOUND") return undefined;
      if (!isAnOutage(failure)) break;
      await pause(seconds * 1000);
    }
  }
  throw UNCONFIRMED;
}

function isAnOutage({ status }: ApiError): boolean {
  return status === 0 || status >= 500;
}

function pause(millis: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, millis));
}

/** A page that is not on HTTPS has no `crypto.randomUUID`. */
function randomUuid(): string {
  return [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
