import { expect, test } from "vitest";
import { affects } from "../app/api/effects";

const of = (route, bank = "one") => `/api/banks/${bank}/${route}`;

test.each([
  ["donations", "months/2027-01/dry", true],
  ["settings", "reports/runs/1/cost", true],
  ["donations", "runs/1/scenario", false],
  ["imports/ledger?year=2020", "reports/runs/1/map", false],
  ["runs/1/approve", "reports/months/2027-01", true],
  ["runs/1/approve", "agencies?size=1", false],
  ["approvals", "outlook", true],
  ["schedules/1/approve", "reports/months/2027-01", true],
  ["kept-changes/trial", "settings", false],
  ["kept-changes", "settings", true],
  ["months/2027-01", "reports/months/2027-01/agencies", true],
  ["months/2027-01", "settings", false],
  ["outlooks", "outlook", true],
  ["schedules", "counties", false],
  ["constructor", "counties", true],
])("a write to %s, and %s", (written, read, changes) => {
  expect(affects(of(written), of(read))).toBe(changes);
});

test("another food bank and the atlas are left alone", () => {
  expect(affects(of("counties"), of("counties", "two"))).toBe(false);
  expect(affects(of("counties"), "/api/atlas/states")).toBe(false);
});

test("the list of food banks follows a new one and a change of role", () => {
  expect(affects("/api/banks", "/api/banks")).toBe(true);
  expect(affects(of("members/a@example.org"), "/api/banks")).toBe(true);
  expect(affects(of("counties"), "/api/banks")).toBe(false);
});
