import type { Api } from "../api/types";
import { counted } from "../ui/format";

export const IMPORT_KINDS = {
  ledger: ["Ledger", "An export of your inventory system, with receipts and shipments mixed."],
  donations: ["Donations", "A date, a county or source, a food type and a weight on each row."],
  distributions: [
    "Distributions",
    "A date, an agency or a county, a food type and a weight on each row.",
  ],
  agencies: [
    "Agencies",
    "Your list of agencies as it is, with a county, coordinates or a ZIP code for each.",
  ],
  need: [
    "People in need",
    "Food-insecure people, from Feeding America’s Map the Meal Gap. Or people in poverty, from the Census Bureau (SAIPE, or ACS table S1701) or the USDA. Bring the file as published, or your own counts.",
  ],
  counties: ["Counties", "Your counties, with any capacities or needs that you want to state."],
  branches: ["Branches", "Your warehouses, with their places, operating costs and capacities."],
  sources: ["Sources", "Donors outside your counties."],
  distances: ["Distances", "Road miles between two places on each row."],
  stock: ["Stock counts", "A date, a branch, a food type and a weight on each row."],
  adjustments: [
    "Adjustments",
    "A date, a food type and a weight on each row: negative for a loss.",
  ],
  transfers: ["Transfers", "A date, two branches, a food type and a weight on each row."],
  trucks: ["Trucks", "A name, a branch and the pounds that it carries on each row."],
  donors: ["Donors with pickups", "A name, a place and the days of its pickups on each row."],
  hours: [
    "Receiving hours",
    "A row for each agency with its hours, or a row for each opening with its day, start and end.",
  ],
  overrides: [
    "Floors and fixed pounds",
    "An agency and a kind (floor, fixed, restart or commitment) on each row, with a food type, a month, pounds and a reason.",
  ],
  programs: [
    "Programs",
    "A code and a kind (shared, restricted, committed, direct or excluded) on each row.",
  ],
  surges: ["Surges", "Some counties, a first and a last day, and a factor on each row."],
  holidays: ["Holidays", "A date on each row."],
  centroids: ["County centers", "The Census Bureau’s county gazetteer, as published."],
  settings: ["Settings", "The settings file from a download of everything."],
} as const;

export type ImportKind = keyof typeof IMPORT_KINDS;

export function importKindOf(name: string | null): ImportKind {
  // Programs and past imports call the same kind by its first name.
  if (name === "poverty") return "need";
  return name !== null && Object.hasOwn(IMPORT_KINDS, name) ? (name as ImportKind) : "ledger";
}

export type ImportField = Api["ImportField"];
export type RowProblem = Api["RowProblem"];
export type ImportReport = Api["ImportReport"];
export type RowChange = Api["RowChange"];
export type Meaning = Api["Meaning"];
export type MonthTotal = Api["ImportTotal"];

/** An agency, a donor or a program that a ledger names, and that is not on record. */
export type Unknown = Api["Unknown"];

/** What the user has said about the file. With a text, it says what that word or header means. */
export interface Answer {
  parameter: string;
  text?: string;
  meaning: string;
  /** The answer in words. */
  label: string;
}

export function addingCounties(counties: { id: string }[], earlier: Answer[]): Answer {
  const ids = idsFor("addCounties", counties, earlier);
  return {
    parameter: "addCounties",
    meaning: ids.join(),
    label: `Add ${counted(ids.length, "county", "counties")}`,
  };
}

export function closingAgencies(agencies: { id: string }[] | "all", earlier: Answer[]): Answer {
  const parameter = "closeAgencies";
  if (agencies === "all")
    return { parameter, meaning: "all", label: "Close all agencies that this list lacks" };
  const ids = idsFor(parameter, agencies, earlier);
  return {
    parameter,
    meaning: ids.join(),
    label: `Close ${counted(ids.length, "agency", "agencies")}`,
  };
}

/** A report offers only what has not been chosen, so each choice adds to the earlier ones. */
function idsFor(parameter: string, chosen: { id: string }[], earlier: Answer[]): string[] {
  const before = earlier.find((answer) => answer.parameter === parameter)?.meaning.split(",");
  return [...(before ?? []), ...chosen.map(({ id }) => id)];
}

/** The route of a food bank that takes such a file with these answers. */
export function importPath(kind: ImportKind, answers: Answer[]): string {
  const query = new URLSearchParams(
    answers.map(({ parameter, text, meaning }) => [
      parameter,
      text === undefined ? meaning : `${text}:${meaning}`,
    ]),
  );
  return `/imports/${kind}?${query.toString()}`;
}
