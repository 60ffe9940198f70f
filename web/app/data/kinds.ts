import { NEED_MEASURES } from "../api/records";
import { DELIVERY_KINDS, FOR_THE_DRIVER } from "../deliveries/kinds";
import { asBranch, choicesOf } from "../shell/bank";
import type { FormField } from "../ui/form";
import { byFoodType, CAPACITY_COLUMNS, countFields, DEGREES, NAME, placeField } from "./fields";
import { LEDGER_KINDS } from "./ledgerKinds";
import { OVERRIDES } from "./overrides";
import { agreementsField, PROGRAMS, SURGES } from "./programKinds";
import type { Choices } from "./useChoices";

/** A kind of record: its words, and the fields of its form and of its table. */
export interface RecordKind {
  title: string;
  one: string;
  about: string;
  /** How its list can be narrowed. */
  filter: "name" | "entries" | "agency" | "none";
  blank: () => object;
  fields: (choices: Choices, record: object) => FormField[];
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
    blank: () => ({ existing: true, active: true }),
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
      {
        path: "active",
        label: "Active (a closed branch keeps its history, and is in no new plan)",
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
      active: "Active",
    },
  },
  agencies: {
    title: "Agencies",
    one: "agency",
    about:
      "The pantries, kitchens and shelters that hand your food out. Each plan is shared among them by the people that they serve.",
    filter: "name",
    blank: () => ({ active: true }),
    fields: ({ counties, otherCounties, branches, programs }, agency) => {
      const inGroup = (group: string, ...fields: FormField[]) =>
        fields.map((field) => ({ ...field, group }));
      const number: FormField = {
        path: "id",
        label: "Number",
        type: "text",
        hint: "As your ledger has it",
      };
      return [
        NAME,
        ...("version" in agency ? [] : [number]),
        {
          path: "type",
          label: "Type",
          type: "text",
          hint: "Like Pantry, Kitchen, Shelter or Mobile",
        },
        {
          path: "peopleServed",
          label: "People served",
          type: "number",
          unit: "people a month",
          hint: "Empty: estimated from its history",
        },
        {
          path: "active",
          label: "Active (a closed agency keeps its history, and gets nothing)",
          type: "flag",
        },
        {
          path: "confidential",
          label: "Confidential (viewers do not see its address or position)",
          type: "flag",
        },
        ...agreementsField(programs, agency),
        ...inGroup(
          "Where it is",
          {
            path: "county",
            label: "County",
            type: [
              ["", "Find it from the coordinates or ZIP code"],
              ...choicesOf([...counties, ...otherCounties]),
            ],
          },
          { path: "address", label: "Address", type: "text" },
          { path: "city", label: "City", type: "text" },
          {
            path: "zip",
            label: "ZIP code",
            type: "text",
            hint: "With no coordinates, it sits at this code’s center",
          },
          ...DEGREES,
        ),
        ...byFoodType(
          "capacity",
          "The most that it can take in a month (0: none of it; empty: from its history, else no limit)",
        ),
        ...inGroup(
          "How it gets its food",
          {
            path: "receives",
            label: "Receives by",
            type: [
              ["", "Not known"],
              ["delivery", "Delivery"],
              ["pickup", "Pickup"],
            ],
          },
          placeField("branch", "Its own branch", branches),
          { path: "visitsPerMonth", label: "Visits a month", type: "number" },
          { path: "minutes", label: "A stop takes", type: "number", unit: "minutes" },
          {
            path: "hours",
            label: "Hours when it can receive",
            type: "text",
            hint: "Like Tu & Th: 1p-3p",
          },
          ...FOR_THE_DRIVER,
        ),
      ];
    },
    columns: {
      name: "Name",
      id: "Number",
      type: "Type",
      county: "County",
      city: "City",
      peopleServed: "People served",
      approximate: "Position is approximate",
      active: "Active",
      confidential: "Confidential",
    },
  },
  overrides: OVERRIDES,
  programs: PROGRAMS,
  surges: SURGES,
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
  ...LEDGER_KINDS,
  ...DELIVERY_KINDS,
} satisfies Record<string, RecordKind>;

export type RecordKindName = keyof typeof RECORD_KINDS;

export function isRecordKind(name: string): name is RecordKindName {
  return Object.hasOwn(RECORD_KINDS, name);
}
