import { expect, test } from "vitest";
import { firstMissing } from "../app/month/missing";

const lacks = (...fields) =>
  fields.map((field) => ({ field, message: "is missing", fix: "Add it." }));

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

test("a ledger that names no branch is not asked for again", () => {
  expect(firstMissing(lacks("branches/east.capacity.dry")).view).toBe("/data/branches");
});
