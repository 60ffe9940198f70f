import { expect, test } from "vitest";
import { wordsFor } from "../app/data/changeWords";

const PLACES = {
  counties: [{ id: "37183", name: "Wake" }],
  branches: [{ id: "w", name: "Main", active: false }],
  sources: [],
  agencies: [{ id: "a7", name: "Maple Pantry" }],
  otherCounties: [],
  programs: [],
};
const ENTRY = { date: "2020-06-01", foodType: "dry", pounds: 1200.5 };
const GIFT = { ...ENTRY, county: "37183", branch: "w", status: "received" };
const words = (kind, before, after) => wordsFor({ kind, id: "0a-1b", before, after }, PLACES);

test("an entry is known by its date, place, food type and pounds", () => {
  expect(words("donations", GIFT, { ...GIFT, donor: "A grocer", status: "pledged" })).toEqual({
    kind: "Donations",
    which: "Jun 1, 2020, Wake, Dry, 1,200.5 lb",
    what: "Status: from Received to Pledged; Donor: from nothing to A grocer",
  });
  expect(words("donations", GIFT).what).toBe("Deleted. Received by: Main; Status: Received");
});

test.each([
  [
    "distributions",
    { ...ENTRY, county: "37183", agency: "a7" },
    "Jun 1, 2020, Maple Pantry (a7), Dry, 1,200.5 lb",
  ],
  ["stock", { ...ENTRY, branch: "w" }, "Jun 1, 2020, Main, Dry, 1,200.5 lb"],
  ["stock", { ...ENTRY, branch: "gone" }, "Jun 1, 2020, gone, Dry, 1,200.5 lb"],
  ["distances", { from: "37183", to: "w", miles: 4 }, "Wake to Main (branch)"],
  [
    "overrides",
    { agency: "a7", kind: "restart", month: "2020-07" },
    "Maple Pantry (a7), Restart, July 2020",
  ],
  ["holidays", { date: "2020-07-03" }, "Jul 3, 2020"],
  ["agencies", { name: "Maple Pantry" }, "Maple Pantry"],
  ["trucks", { pounds: 9000 }, "0a-1b"],
  ["bank", { name: "Harvest" }, "Harvest"],
])("one of the %s is named", (kind, record, which) => {
  expect(words(kind, undefined, record).which).toBe(which);
});

test("a record's values have the labels and units of its form", () => {
  const county = { name: "Wake", poverty: { 2019: 50 }, capacity: { dry: 900 } };

  expect(words("counties", county, { ...county, poverty: {}, capacity: { dry: 0 } }).what).toBe(
    "People in poverty in 2019: from 50 people to nothing; Dry capacity: from 900 lb to 0 lb",
  );
});

test("a small move on the map is not rounded away", () => {
  expect(words("sources", { latitude: 35.80001 }, { latitude: 35.80002 }).what).toBe(
    "Latitude: from 35.80001° north to 35.80002° north",
  );
});

test("a setting is in its own unit, and is listed once though it has two names", () => {
  const settings = (kept, parameters) => ({
    timeZone: "UTC",
    parameters,
    carryOver: { dry: kept },
    outlook: { keeps: { dry: kept } },
  });
  const fleet = [{ id: "van", capacity: 300, costPerMile: 0.5 }];

  expect(
    words(
      "settings",
      settings(0.98, { equityCap: 0 }),
      settings(0.9, { equityCap: 0.07, hub: "w", fleet }),
    ).what.split("; "),
  ).toEqual([
    "Largest allowed gap between counties: from 0 points to 7 points",
    "Dry still good after a month: from 98% to 90%",
    "Collect everything at a hub: from nothing to Main",
    "A fleet of several sizes: from nothing to van, 300 lb, $0.5 a mile",
  ]);
});
