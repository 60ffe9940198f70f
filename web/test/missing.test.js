import { expect, test } from "vitest";
import { firstMissing } from "../app/month/missing";
import { nextStep } from "../app/month/nextStep";

const lacks = (...fields) =>
  fields.map((field) => ({ field, message: "is missing", fix: "Add it." }));
const status = (foodType, more = {}) => ({
  foodType,
  latestRunId: foodType,
  approvedRunId: foodType,
  pendingRunId: null,
  stale: false,
  problems: [],
  changesFromApproved: null,
  ...more,
});
const step = (statuses, more = {}) =>
  nextStep({ statuses, hasAgencies: true, hasTrucks: true, calendar: "none", ...more });

test("forty problems come to one missing thing, and need comes before capacity", () => {
  const problems = lacks(
    "counties/a.capacity.dry",
    "counties/a.demand.dry",
    "counties/b.demand.dry",
  );

  expect(firstMissing(problems).sentence).toBe(
    "The number of people in need is missing for 2 counties.",
  );
  expect(firstMissing([])).toBeUndefined();
});

test("with nothing to plan, it asks for what the nearest food type lacks", () => {
  const far = status("frozen", {
    problems: lacks("counties/a.capacity.frozen", "branches/w.capacity.frozen"),
  });

  expect(step([far, status("dry", { problems: lacks("donations") })]).sentence).toContain(
    "No donations",
  );
});

test("a food type that lacks figures does not hold up the others", () => {
  const frozen = status("frozen", { latestRunId: null, problems: lacks("donations") });

  expect(step([frozen, status("dry", { approvedRunId: null })]).approve).toEqual(["dry"]);
});

test("only the plans that are behind or have failed are asked for", () => {
  const statuses = [
    status("dry"),
    status("frozen", { stale: true }),
    status("produce", { problems: lacks("run") }),
  ];

  expect(step(statuses).plan).toEqual(["frozen", "produce"]);
  expect(step([...statuses, status("refrigerated", { pendingRunId: "r" })]).button).toBeUndefined();
});

test.each([
  [{ hasAgencies: false }, "Bring your agencies"],
  [{ hasTrucks: false }, "Add your trucks"],
  [{}, "Go to the calendar"],
  [{ calendar: "draft" }, "Open the calendar"],
  [{ calendar: "stale" }, "Review the calendar"],
  [{ calendar: "approved", unserved: 3 }, "See what is unserved"],
  [{ calendar: "approved" }, "Print the drivers’ sheets"],
])("approved plans lead on with %o", (facts, button) => {
  expect(step([status("dry")], facts).button).toBe(button);
});

test("a ledger that names no branch is not asked for again", () => {
  expect(firstMissing(lacks("branches/east.capacity.dry")).view).toBe("/data/branches");
});
