import type { Problem } from "../api/client";
import { capitalized, decimal } from "./format";
import { fieldName } from "./words";

/** The API takes these as fractions or factors, and every form shows them in another unit. */
const UNITS: { what: RegExp; field?: RegExp; shown: (sent: number) => string }[] = [
  { what: /^a fraction/, shown: (fraction) => `${decimal(fraction * 100)}%` },
  { what: /^a difference in fill/, shown: (gap) => `${decimal(gap * 100)} points` },
  { what: /^a factor/, field: /\.factor$/, shown: (factor) => `${decimal((factor - 1) * 100)}%` },
];

const RANGE = /^Give (.+) from (-?[\d,.]+) to (-?[\d,.]*\d)\./;

/** What the API says to a program, and the same to someone at a form. */
const REWORDINGS: [said: RegExp, meant: string][] = [
  [
    /^Give "correction": true .* pounds (.*)/,
    "Give pounds $1 For a negative weight, check “This corrects an earlier entry”.",
  ],
  [/ Use no quotes, commas or units\./, ""],
  [/^Use an id from GET .*/, "It may have just been deleted. Choose another, or add it first."],
  [/^GET .* lists the sources\./, "Choose another."],
  [/^Choose another id, or change that record with PUT/, "Choose another, or edit that one"],
  [/^Give an id of/, "Give"],
  [/^Use one of: .*/, "Choose one from the list."],
  [/^Write a date like [\d-]+,/, "Give a date"],
  [/^Leave it out/, "Leave it empty"],
  [/^Change distance \S+ instead/, "Change that one instead"],
  [/add up to 1 at most/, "add up to 100% at most"],
  [/^is not (?:under )?the id of/, "is not"],
  [/,? under the id \S+$/, ""],
  [/^(is not the county of the agency), which is .*/, "$1"],
  [/^has a distance from .* already/, "has a distance from that place already"],
  [/^with truckCapacities and equityCaps gives/, "with the truck sizes and allowed gaps gives"],
];

/** Problems whose field is none that a person has filled in. */
const SENTENCES: [field: string, message: RegExp, sentence: string][] = [
  ["version", /^is stale/, "Someone else has just changed this. Check it, and try again."],
  [
    "active",
    /is the hub$/,
    "This branch is the hub, so it cannot be closed. Choose another hub in the settings first, or none.",
  ],
];

/** A problem in the unit and the words of the forms. The API words it for programs. */
function forPeople(problem: Problem): Problem {
  const reworded = (text: string) =>
    REWORDINGS.reduce((words, [said, meant]) => words.replace(said, meant), text);
  const { value, message, fix } = inItsUnit(problem);
  return { ...problem, value, message: reworded(message), fix: reworded(fix) };
}

function inItsUnit(problem: Problem): Problem {
  const sum = problem.field === "shares" && /^would add up to ([\d.]+)$/.exec(problem.message);
  if (sum) return { ...problem, message: `would add up to ${decimal(Number(sum[1]) * 100)}%` };
  const [, what = "", ...limits] = RANGE.exec(problem.fix) ?? [];
  const unit = UNITS.find(
    (each) => each.what.test(what) && each.field?.test(problem.field) !== false,
  );
  if (!unit) return problem;
  const [least, most] = limits.map((limit) => unit.shown(Number(limit.replaceAll(",", ""))));
  const sent = Number(problem.value ?? NaN);
  return {
    ...problem,
    value: isNaN(sent) ? undefined : unit.shown(sent),
    // A factor is negative when its change is under −100%.
    message: unit.field ? "is out of range" : problem.message,
    fix: `Give from ${least} to ${most}.`,
  };
}

/** For a problem that is shown at its field. */
export function remarkOn(problem: Problem): string {
  const { message, fix } = forPeople(problem);
  return `This ${message}. ${fix}`;
}

/** For a problem that is shown apart from its field. */
export function sentenceOf(problem: Problem): string {
  const own = SENTENCES.find(
    ([field, said]) => field === problem.field && said.test(problem.message),
  );
  if (own) return own[2];
  if (problem.field === "id") return remarkOn(problem);
  // An import's field is a row and a column, in words already, and its value is as the file has it.
  const isOfAFile = problem.field.includes(" ");
  const { value, message, fix } = isOfAFile ? problem : forPeople(problem);
  const subject = isOfAFile ? capitalized(problem.field) : fieldName(problem.field);
  const shown = value == null || /^[{[]/.test(value) ? "" : ` (${value})`;
  return `${subject || "It"}${shown} ${message}. ${fix}`;
}
