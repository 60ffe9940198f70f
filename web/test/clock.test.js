import { expect, test } from "vitest";
import { setTimeZone, today } from "../app/ui/clock";

const NEW_YEAR = new Date("2027-01-01T06:00Z");

test("today is the food bank's, wherever the browser is", () => {
  setTimeZone("America/New_York");
  expect(today(NEW_YEAR)).toBe("2027-01-01");
  setTimeZone("America/Los_Angeles");
  expect(today(NEW_YEAR)).toBe("2026-12-31");
});

test("a zone that the browser does not know still gives a date", () => {
  setTimeZone("America/Atlantis");
  expect(today(NEW_YEAR)).toMatch(/^(2026-12-31|2027-01-01)$/);
});
