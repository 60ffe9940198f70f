import { NEED_MEASURES } from "../api/records";
import { asBranch, type Places } from "../shell/bank";
import type { FormField } from "../ui/form";
import {
  blankEntry,
  byFoodType,
  CAPACITY_COLUMNS,
  CORRECTION,
  countFields,
  DEGREES,
  ENTRY_COLUMNS,
  entryFields,
  NAME,
  placeField,
} from "./fields";

/** A kind of record: its words, and the fields of its form and of its table. */
export interface RecordKind {
  title: string;
  one: string;
  about: string;
  /** How its list can be narrowed. */
  filter: "name" | "entries" | "none";
  blank: () => object;
  fields: (places: Places, record: object) => FormField[];
  /** The paths of the fields that the table shows, each with its heading. */
  columns: Record<string, string>;
}

export const RECORD_KINDS = {
  counties: {
    title: "Counties",
    one: "place that you serve",
    about:
      "The places that you serve. A dash for a capacity means that it is worked out from past distributions.",
    filter: "name",
    blank: () => ({}),
    fields: (_, county) => [
      NAME,
      ...DEGREES,
      ...byFoodType(
        "capacity",
        "The most that its agencies can take in a month (empty: from past distributions)",
      ),
      ...byFoodType("demand", "Need in a month (empty: from the count of people)"),
      ...NEED_MEASURES.flatMap((measure) => countFields(county, measure)),
    ],
    columns: { name: "Name", ...CAPACITY_COLUMNS },
  },
  branches: {
    title: "Branches",
    one: "branch",
    about: "Your warehouses. A dash means that the capacity is worked out from past distributions.",
    filter: "name",
    blank: () => ({ existing: true }),
    fields: () => [
      NAME,
      {
        path: "operatingCost",
        label: "Operating cost",
        type: "number",
        unit: "$ a month",
        required: true,
      },
      ...DEGREES,
      {
        path: "existing",
        label: "Always open (otherwise, a plan opens it only if that pays)",
        type: "flag",
      },
      ...byFoodType(
        "capacity",
        "The most that it can take in a month (empty: from past distributions)",
      ),
    ],
    columns: {
      name: "Name",
      operatingCost: "Operating cost",
      ...CAPACITY_COLUMNS,
      existing: "Always open",
    },
  },
  sources: {
    title: "Sources",
    one: "source",
    about:
      "Donors outside your counties, such as USDA. One with no latitude and longitude needs its distance to each branch.",
    filter: "name",
    blank: () => ({}),
    fields: () => [NAME, ...DEGREES],
    columns: { name: "Name", latitude: "Latitude", longitude: "Longitude" },
  },
  distances: {
    title: "Distances",
    one: "distance",
    about: "Road miles, where you know them. Any other distance is worked out from the map.",
    filter: "none",
    blank: () => ({}),
    fields: ({ counties, branches, sources }) => {
      const all = [...counties, ...sources, ...branches.map(asBranch)];
      return [
        placeField("from", "From", all, true),
        placeField("to", "To", all, true),
        { path: "miles", label: "One way", type: "number", unit: "miles", required: true },
      ];
    },
    columns: { from: "From", to: "To", miles: "One way" },
  },
  donations: {
    title: "Donations",
    one: "donation",
    about: "Food that was given or pledged. It waits in a county or at a source.",
    filter: "entries",
    blank: () => ({ ...blankEntry(), status: "received" }),
    fields: ({ counties, sources, branches }) =>
      entryFields(
        {
          path: "status",
          label: "Status",
          type: [
            ["received", "Received"],
            ["pledged", "Pledged"],
          ],
        },
        placeField("county", "In the county", counties),
        placeField("source", "Or at the source", sources),
        placeField("branch", "Received by", branches),
        { path: "donor", label: "Donor", type: "text" },
        CORRECTION,
      ),
    columns: {
      date: "Date",
      county: "County",
      source: "Source",
      ...ENTRY_COLUMNS,
      status: "Status",
      donor: "Donor",
    },
  },
  distributions: {
    title: "Distributions",
    one: "distribution",
    about: "Food that really went to a county.",
    filter: "entries",
    blank: blankEntry,
    fields: ({ counties, branches }) =>
      entryFields(
        placeField("county", "County", counties, true),
        placeField("branch", "From the branch", branches),
        CORRECTION,
      ),
    columns: { date: "Date", county: "County", branch: "Branch", ...ENTRY_COLUMNS },
  },
  stock: {
    title: "Stock",
    one: "stock count",
    about: "What was counted on a branch’s shelves. Plans do not use it.",
    filter: "entries",
    blank: blankEntry,
    fields: ({ branches }) => entryFields(placeField("branch", "Branch", branches, true)),
    columns: { date: "Date", branch: "Branch", ...ENTRY_COLUMNS },
  },
} satisfies Record<string, RecordKind>;

export type RecordKindName = keyof typeof RECORD_KINDS;

export function isRecordKind(name: string): name is RecordKindName {
  return Object.hasOwn(RECORD_KINDS, name);
}
