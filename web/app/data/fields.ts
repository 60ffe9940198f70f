import { FOOD_TYPES, type NeedMeasure, type Site } from "../api/records";
import { choicesOf } from "../shell/bank";
import { today } from "../ui/clock";
import { type FormField, valueAt } from "../ui/form";
import { capitalized } from "../ui/format";
import { FOOD_TYPE_CHOICES, MEASURE_NAMES } from "../ui/words";

export const NAME: FormField = { path: "name", label: "Name", type: "text", required: true };
export const DEGREES: FormField[] = [
  { path: "latitude", label: "Latitude", type: "number", unit: "° north" },
  {
    path: "longitude",
    label: "Longitude",
    type: "number",
    unit: "° east",
    hint: "Negative in the Americas",
  },
];
export const CAPACITY_COLUMNS = Object.fromEntries(
  FOOD_TYPES.map((type) => [`capacity.${type}`, `${capitalized(type)} capacity`]),
);
export const ENTRY_COLUMNS = {
  foodType: "Food type",
  pounds: "Weight",
  program: "Program",
  entryNo: "Entry number",
};

export function byFoodType(figure: string, group: string): FormField[] {
  return FOOD_TYPES.map((type) => ({
    path: `${figure}.${type}`,
    label: `${capitalized(type)} ${figure === "demand" ? "need" : figure}`,
    type: "number",
    unit: "lb",
    group,
  }));
}

export function placeField(
  path: string,
  label: string,
  sites: Site[],
  required = false,
): FormField {
  return {
    path,
    label,
    required,
    type: [["", required ? "Choose…" : "None"], ...choicesOf(sites)],
  };
}

/** Agencies often share a name. */
export function withNumbers(agencies: Site[]): Site[] {
  return agencies.map(({ id, name }) => ({ id, name: `${name} (${id})` }));
}

export const CORRECTION: FormField = {
  path: "correction",
  label: "This corrects an earlier entry, and may be negative",
  type: "flag",
};

/** A food bank with no programs is not asked for one. */
export function programField(programs: Site[]): FormField[] {
  return programs.length === 0 ? [] : [placeField("program", "Program", programs)];
}

export function entryFields(programs: Site[], ...own: FormField[]): FormField[] {
  return [
    { path: "date", label: "Date", type: "date", required: true },
    { path: "foodType", label: "Food type", type: FOOD_TYPE_CHOICES },
    { path: "pounds", label: "Weight", type: "number", unit: "lb", required: true },
    ...own,
    ...programField(programs),
    {
      path: "entryNo",
      label: "Entry number",
      type: "text",
      hint: "From your own system, if it has one",
    },
  ];
}

export function blankEntry(): object {
  return {
    date: today(),
    foodType: "dry",
  };
}

/** The years that the county has, and last year, for a newer count. */
export function countFields(county: object, measure: NeedMeasure): FormField[] {
  const years = new Set([
    ...Object.keys(valueAt(county, measure) ?? {}),
    String(Number(today().slice(0, 4)) - 1),
  ]);
  return [...years].sort().map((year) => ({
    path: `${measure}.${year}`,
    label: `In ${year}`,
    fullLabel: `${MEASURE_NAMES[measure]} in ${year}`,
    type: "number",
    unit: "people",
    group: MEASURE_NAMES[measure],
  }));
}
