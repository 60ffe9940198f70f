import { expect, test } from "vitest";
import { canAlternate, faultOf, faultOfStart, hoursText } from "../app/deliveries/hoursText";

test("openings are written as the API words them, whatever the order of the ticks", () => {
  const openings = [
    { days: [4, 2], weeks: [6, 1], from: 540, until: 750 },
    { days: [5], weeks: [], from: 780, season: "from May to October" },
    { days: [6], weeks: [], until: 1440 },
  ];
  expect(hoursText(openings, true)).toBe(
    "1st and last Tue, Thu 9:00 am–12:30 pm; Fri from 1:00 pm from May to October; Sat until midnight; except holidays",
  );
});

test("an opening needs a day, and an end after its start", () => {
  expect(faultOf({ days: [], weeks: [] })).toMatch("one day");
  expect(faultOf({ days: [1], weeks: [], from: 780, until: 600 })).toMatch("10:00 am");
  expect(faultOf({ days: [1], weeks: [], from: 780 })).toBeUndefined();
});

test("every other week starts on one of the days of a weekly opening", () => {
  const tuesday = { days: [2], weeks: [], from: 540, until: 660 };
  expect(hoursText([tuesday], true, "2027-01-05")).toBe(
    "Tue 9:00 am–11:00 am, every other week from Jan 5, 2027; except holidays",
  );
  expect(faultOfStart("2027-01-05", tuesday)).toBeUndefined();
  expect(faultOfStart("2027-01-06", tuesday)).toMatch("Jan 6, 2027");
  expect(canAlternate([tuesday, { days: [2], weeks: [], from: 780 }])).toBe(true);
  expect(canAlternate([tuesday, { days: [3], weeks: [] }])).toBe(false);
  expect(canAlternate([{ ...tuesday, weeks: [1] }])).toBe(false);
});
