import { expect, test } from "vitest";
import { withQuery } from "../app/api/client";

test.each([
  ["/plan", { month: null }, "/plan"],
  ["/plan?month=2027-01", { month: "2027-02" }, "/plan?month=2027-02"],
  ["/plan?month=2027-01", { month: null, size: 1 }, "/plan?month=2027-01&size=1"],
  ["/ledger?place=a&place=b", { dryRun: "true" }, "/ledger?place=a&place=b&dryRun=true"],
])("%s with %o", (path, query, address) => {
  expect(withQuery(path, query)).toBe(address);
});
