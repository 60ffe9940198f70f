import {
  blankEntry,
  CORRECTION,
  ENTRY_COLUMNS,
  entryFields,
  placeField,
  withNumbers,
} from "./fields";
import type { RecordKind } from "./kinds";

/** The kinds of entry that a ledger holds. */
export const LEDGER_KINDS = {
  donations: {
    title: "Donations",
    one: "donation",
    about: "Food that was given or pledged. It waits in a county or at a source.",
    filter: "entries",
    blank: () => ({ ...blankEntry(), status: "received" }),
    fields: ({ counties, sources, branches, programs }) =>
      entryFields(
        programs,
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
    about: "Food that really went to an agency, or to a county as a whole.",
    filter: "entries",
    blank: blankEntry,
    fields: ({ counties, otherCounties, agencies, branches, programs }) =>
      entryFields(
        programs,
        placeField("agency", "Agency", withNumbers(agencies)),
        {
          ...placeField("county", "County", [...counties, ...otherCounties]),
          hint: "With an agency, you can leave this at None",
        },
        placeField("branch", "From the branch", branches),
        CORRECTION,
      ),
    columns: {
      date: "Date",
      agency: "Agency",
      county: "County",
      branch: "Branch",
      ...ENTRY_COLUMNS,
    },
  },
  stock: {
    title: "Stock",
    one: "stock count",
    about: "What was counted on a branch’s shelves. A plan starts from the latest count.",
    filter: "entries",
    blank: blankEntry,
    fields: ({ branches, programs }) =>
      entryFields(programs, placeField("branch", "Branch", branches, true)),
    columns: { date: "Date", branch: "Branch", ...ENTRY_COLUMNS },
  },
  adjustments: {
    title: "Adjustments",
    one: "adjustment",
    about:
      "Spoilage and corrections. They change a branch’s stock, and nothing else. Food that is gone has a negative weight.",
    filter: "entries",
    blank: blankEntry,
    fields: ({ branches, programs }) =>
      entryFields(programs, placeField("branch", "Branch", branches)),
    columns: { date: "Date", branch: "Branch", ...ENTRY_COLUMNS },
  },
  transfers: {
    title: "Transfers",
    one: "end of a transfer",
    about:
      "A move between branches is two entries: a negative weight where it starts, and a positive one where it ends.",
    filter: "entries",
    blank: blankEntry,
    fields: ({ branches, programs }) =>
      entryFields(programs, placeField("branch", "Branch", branches, true)),
    columns: { date: "Date", branch: "Branch", ...ENTRY_COLUMNS },
  },
} satisfies Record<string, RecordKind>;
