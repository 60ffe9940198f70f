import { refreshAfter } from "./cache";
import type { Answered, Api } from "./types";

export type Problem = Answered<Api["Problem"], "value">;

export interface Page<T> {
  items: T[];
  page: number;
  size: number;
  total: number;
}

/** A refusal by the API. Status 0 means that there was no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly problems: Problem[] = [],
    readonly code?: string,
  ) {
    super(detail);
  }
}

/** Says "signed-out" when the session is refused. */
export const apiEvents = new EventTarget();

/** The gateway takes a change on the session cookie only with this header. */
const APP_HEADER = { "X-Fairshare-App": "1" };

let isSigningOut = false;

/** Until the page is left, further requests wait, since they would only be refused. */
export async function signOut(): Promise<void> {
  isSigningOut = true;
  try {
    const answer = await fetch("/sign-out", { method: "POST" });
    if (!answer.ok) throw refusalOf(answer.status, undefined);
    // Back must not show the next person this page from the browser's memory.
    addEventListener("pageshow", () => location.reload());
    // It can be at the provider, which then ends its own session.
    location.assign(((await answer.json()) as { next: string }).next);
  } catch (failure) {
    isSigningOut = false;
    throw failure;
  }
}

export async function get<T>(path: string, signal?: AbortSignal): Promise<T> {
  return (await call(path, { signal })) as T;
}

/** Every item of a paged list. */
export async function getAll<T>(path: string, signal?: AbortSignal): Promise<T[]> {
  const items: T[] = [];
  for (let page = 1; ; page++) {
    const next = await get<Page<T>>(withQuery(path, { page, size: 1000 }), signal);
    items.push(...next.items);
    if (next.items.length === 0 || items.length >= next.total) return items;
  }
}

/** Posts a body, and reads nothing again afterward. */
export async function post<T>(path: string, body: Blob | string, signal?: AbortSignal): Promise<T> {
  return (await call(path, { method: "POST", body, signal })) as T;
}

/** The last request, if it failed. It may have been carried out all the same. */
let failed: { request: string; key: string } | undefined;

/** For the header `Idempotency-Key`. A page that is not on HTTPS has no `crypto.randomUUID`. */
export function newRequestKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** Sending a failed request again repeats its key, so that the API makes nothing twice. */
export async function send<T = unknown>(
  method: "POST" | "PUT" | "DELETE",
  path: string,
  body?: object,
  ownKey?: string,
): Promise<T> {
  const json = JSON.stringify(body);
  const request = [method, path, json].join(" ");
  const key = ownKey ?? (failed?.request === request ? failed.key : newRequestKey());
  failed = undefined;
  try {
    return (await (body instanceof Blob
      ? call(path, { method, body })
      : call(path, { method, body: json }, { "Idempotency-Key": key }))) as T;
  } catch (failure) {
    failed = { request, key };
    throw failure;
  } finally {
    // After a refusal too: it may mean that someone else has changed the record.
    void refreshAfter(path);
  }
}

/** Asks for something once: the same key again gives what was made the first time. */
export async function askOnce<T>(path: string, key: string, body: object): Promise<T> {
  return (await call(
    path,
    { method: "POST", body: JSON.stringify(body) },
    { "Idempotency-Key": key },
  )) as T;
}

/** A parameter that the path has already is replaced, unless the new value is empty. */
export function withQuery(
  path: string,
  query: Record<string, string | number | null | undefined>,
): string {
  const [route, ...own] = path.split("?");
  const merged = new URLSearchParams(own.join("?"));
  for (const [name, value] of Object.entries(query))
    if (value != null && value !== "") merged.set(name, String(value));
  return [route, merged.toString()].filter(Boolean).join("?");
}

/** What is no problem document comes from a proxy before the gateway. */
export function refusalOf(status: number, body: unknown): ApiError {
  const refusal = (body ?? {}) as { code?: string; detail?: string; errors?: Problem[] };
  const byAProxy =
    status === 413
      ? "The file is larger than the proxy before Fairshare lets through. Ask your operator to raise its limit."
      : `The proxy before Fairshare answered with status ${status}. Try again in a minute.`;
  return new ApiError(status, refusal.detail ?? byAProxy, refusal.errors, refusal.code);
}

export function asApiError(failure: unknown): ApiError {
  return failure instanceof ApiError
    ? failure
    : new ApiError(0, "Fairshare does not answer. Check your connection, and try again.");
}

async function call(path: string, request: RequestInit, headers = {}): Promise<unknown> {
  if (isSigningOut) return new Promise(() => undefined);
  const response = await fetch(path, { ...request, headers: { ...APP_HEADER, ...headers } });
  if (response.status === 401) apiEvents.dispatchEvent(new Event("signed-out"));
  if (response.status === 204) return undefined;
  if (response.ok) return response.json();
  throw refusalOf(response.status, await response.json().catch(() => undefined));
}
