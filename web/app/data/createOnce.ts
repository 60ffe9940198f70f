import { asApiError, get, type Problem, send } from "../api/client";
import type { Stored } from "../api/records";

/** The answer to a change, with the values that were stored but look wrong. */
export type Saved = Stored & { doubts?: Problem[] };

/**
 * Creates the record of one form, however often that is saved. If a save whose answer was lost has
 * stored other values, this gives that record as `earlier`, for the form to replace.
 */
export async function createOnce(
  path: string,
  key: string,
  body: object,
): Promise<{ created: Saved } | { earlier: Stored }> {
  try {
    return { created: await send<Saved>("POST", path, body, key) };
  } catch (failure) {
    const { code, problems } = asApiError(failure);
    const id = problems[0]?.value;
    if (code !== "IDEMPOTENCY_KEY_REUSED" || id === undefined) throw failure;
    // As it was created, so that what someone else has changed since then is not overwritten.
    return { earlier: { ...(await get<Stored>(`${path}/${encodeURIComponent(id)}`)), version: 1 } };
  }
}
