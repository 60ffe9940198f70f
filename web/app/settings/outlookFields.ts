import { FOOD_TYPES } from "../api/records";
import type { FormField } from "../ui/form";
import { capitalized } from "../ui/format";

const FAIRNESS = "The outlook: what is fair over a year, if it steers or agencies have no bands";
const STORAGE = "The outlook: room for a reserve";

export const OUTLOOK_FIELDS: FormField[] = [
  {
    path: "outlook.typeWeight",
    label: "How much each food type matters",
    type: "percent",
    unit: "%",
    hint: "At 100, every county gets its part of each type. At 0, a pound is a pound, so a county with no freezers gets dry food in their place.",
    required: true,
    group: FAIRNESS,
  },
  {
    path: "outlook.catchUp",
    label: "How fast a county catches up",
    type: "number",
    hint: "At 0, the past is forgotten. At 4, a county makes up about two thirds of its lag in a year, and at 20 about nine tenths.",
    required: true,
    group: FAIRNESS,
  },
  {
    path: "outlook.steersTheMonth",
    label: "The outlook steers the month’s plans",
    type: "flag",
    group: FAIRNESS,
  },
  ...FOOD_TYPES.map((type): FormField => ({
    path: `outlook.storage.${type}`,
    label: `${capitalized(type)} that you can store`,
    type: "number",
    unit: "lb",
    hint: "Empty means no limit, or half a month’s worth if the outlook proposes pounds",
    clearsWhenEmpty: true,
    group: STORAGE,
  })),
];
