import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { rememberLink, takeWantedLink } from "../app/shell/wantedLink";

const LINK = "/banks/b/data/donations?from=2020-06-01";

beforeEach(() => {
  const items = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

test("the link outlives a failed sign-in, and is followed once", () => {
  rememberLink(LINK);
  rememberLink("/banks?sign-in=failed");

  expect([takeWantedLink(), takeWantedLink()]).toEqual([LINK, undefined]);
});

test("someone who opens the front page later does not get it", () => {
  rememberLink(LINK);
  rememberLink("/");

  expect(takeWantedLink()).toBeUndefined();
});

test.each(["//example.org/banks/b", "https://example.org/banks/b", "/\\example.org", "/api/banks"])(
  "%s is no view of this site",
  (address) => {
    rememberLink(address);
    expect(takeWantedLink()).toBeUndefined();

    globalThis.localStorage.setItem("fairshare.wanted", address);
    expect(takeWantedLink()).toBeUndefined();
  },
);
