import { expect, test } from "vitest";
import { remarkOn, sentenceOf } from "../app/ui/problems";

const FRACTION = "Give a fraction from 0 to 1.";
const GAP = "Give a difference in fill (0.05 is 5 points) from 0 to 1,000.";
const problemOf = ([field, value, message, fix]) => ({ field, value, message, fix });

test.each([
  [["step", "1.5", "is out of range", FRACTION], "This is out of range. Give from 0% to 100%."],
  [
    ["capacityHeadroom", "-0.1", "is negative", "Give a fraction from 0 to 10."],
    "This is negative. Give from 0% to 1,000%.",
  ],
  [
    ["roadFactor", "9", "is out of range", "Give a factor from 1 to 5."],
    "This is out of range. Give a factor from 1 to 5.",
  ],
  [
    [
      "pounds",
      "-5",
      "is negative",
      'Give "correction": true for a negative weight, or else pounds from 0 to 10,000,000,000.',
    ],
    "This is negative. Give pounds from 0 to 10,000,000,000. For a negative weight, check “This corrects an earlier entry”.",
  ],
  [
    [
      "county",
      "x",
      "is not among the food bank's counties",
      "Use an id from GET /api/banks/b/counties, or add it there.",
    ],
    "This is not among the food bank's counties. It may have just been deleted. Choose another, or add it first.",
  ],
  [
    [
      "id",
      "7",
      "is taken by another of the trucks",
      "Choose another id, or change that record with PUT.",
    ],
    "This is taken by another of the trucks. Choose another, or edit that one.",
  ],
  [
    [
      "entryNo",
      "R-1",
      "is recorded already, with other values, under the id 0a-1b",
      "Change that record, or give another number.",
    ],
    "This is recorded already, with other values. Change that record, or give another number.",
  ],
  [
    ["to", "w", "has a distance from 37183 already", "Change distance 0a-1b instead."],
    "This has a distance from that place already. Change that one instead.",
  ],
])("at its field, %j", (problem, words) => {
  expect(remarkOn(problemOf(problem))).toBe(words);
});

test.each([
  [
    ["parameters.equityCap", "-0.03", "is negative", GAP],
    "Largest allowed gap between counties (−3 points) is negative. Give from 0 points to 100,000 points.",
  ],
  [
    ["changes[0].factor", "-0.5", "is negative", "Give a factor from 0 to 10."],
    "The change (−150%) is out of range. Give from −100% to 900%.",
  ],
  [
    [
      "shares",
      '{"dry":0.9}',
      "would add up to 1.4859",
      "Lower a share, so that all four add up to 1 at most.",
    ],
    "The parts of the need would add up to 148.59%. Lower a share, so that all four add up to 100% at most.",
  ],
  [
    [
      "truckCapacities",
      "[0]",
      "holds a value that is no number, or is out of range",
      "Give pounds from 1 to 9.",
    ],
    "The list of truck sizes holds a value that is no number, or is out of range. Give pounds from 1 to 9.",
  ],
  [
    [
      "version",
      "3",
      "is stale: admin saved version 4 at 2020-06-01T00:00:00Z",
      "Read the record again.",
    ],
    "Someone else has just changed this. Check it, and try again.",
  ],
  [
    ["row 3, step", "1.5", "is out of range", FRACTION],
    `Row 3, step (1.5) is out of range. ${FRACTION}`,
  ],
])("apart from its field, %j", (problem, words) => {
  expect(sentenceOf(problemOf(problem))).toBe(words);
});
