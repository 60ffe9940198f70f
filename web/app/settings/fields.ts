import { FOOD_TYPES, NEED_MEASURES, type Settings, type Site } from "../api/records";
import { choicesOf } from "../shell/bank";
import type { FormField } from "../ui/form";
import { capitalized } from "../ui/format";
import type { Choice } from "../ui/inputs";
import { EXEMPTION_NAME, foodName, GAP_NAME, MEASURE_NAMES } from "../ui/words";
import { OUTLOOK_FIELDS } from "./outlookFields";
import { timeZoneField } from "./timeZoneField";

export function settingsFields(settings: Settings, branches: Site[]): FormField[] {
  const needed = (group: string, fields: FormField[]) =>
    fields.map((field) => ({ required: true, ...field, group }));
  return [
    ...needed("Fairness and costs", [
      {
        path: "parameters.equityCap",
        label: GAP_NAME,
        type: "percent",
        unit: "points",
        hint: "At 0, plans send all that can be taken, as evenly as possible. Above 0, they trade fairness for cost.",
      },
      {
        path: "step",
        label: "Largest change in an agency’s month",
        type: "percent",
        unit: "%",
        hint: "From its usual pounds, up or down. Empty means no limit.",
        required: false,
        clearsWhenEmpty: true,
      },
      {
        path: "parameters.wasteCostPerPound",
        label: "Value of a pound that is lost",
        hint: "Nobody pays it. Plans weigh it against transport.",
        type: "number",
        unit: "$ a lb",
      },
      {
        path: "parameters.shippingCostPerMile",
        label: "Shipping cost",
        type: "number",
        unit: "$ a mile",
        hint: "A truck comes back empty, and both ways count",
      },
      { path: "parameters.truckCapacity", label: "Truck size", type: "number", unit: "lb" },
      {
        path: "parameters.hub",
        label: "Collect everything at a hub",
        type: [
          ["", "No hub: ship directly"],
          ...choicesOf(branches.filter(({ active }) => active)),
        ],
        required: false,
      },
      {
        path: "parameters.transportBudget",
        label: "Transport budget",
        type: "number",
        unit: "$ a month",
        hint: "For each food type. With a budget, plans trade fairness for cost. Empty means no limit.",
        required: false,
        clearsWhenEmpty: true,
      },
      {
        path: "roadFactor",
        label: "Road miles for each straight mile",
        type: "number",
        hint: "For plans and routes, where no distance is stated and no road map gives one",
      },
      { path: "parameters.exemptFullCounties", label: EXEMPTION_NAME, type: "flag" },
      {
        path: "parameters.collectAll",
        label: "Collect all donations, even those that will be wasted",
        type: "flag",
      },
    ]),
    ...needed("Need, from the number of people", [
      {
        path: "needMeasure",
        label: "Measure of need",
        type: [
          ["", "Whichever has counts"],
          ...NEED_MEASURES.map((measure): Choice => [measure, MEASURE_NAMES[measure]]),
        ],
        hint: "One for all counties. With both and no choice, it is people in poverty.",
        required: false,
      },
      {
        path: "weeklyShortfall",
        label: "What a person is short of",
        type: "number",
        unit: "$ a week",
      },
      {
        path: "monthsInNeed",
        label: "A food-insecure person is short for",
        type: "number",
        unit: "months a year",
        hint: "Feeding America counts 7. People in poverty count all year.",
      },
      { path: "mealCost", label: "What a person pays for a meal", type: "number", unit: "$" },
      { path: "poundsPerMeal", label: "Weight of a meal", type: "number", unit: "lb" },
      {
        path: "mealsTarget",
        label: "Target for the scorecard",
        type: "number",
        unit: "meals a person a year",
        hint: "Empty: counties are held against your own mean.",
        required: false,
        clearsWhenEmpty: true,
      },
      ...FOOD_TYPES.map((type): FormField => ({
        path: `shares.${type}`,
        label: `${capitalized(type)} part of the need`,
        type: "percent",
        unit: "%",
      })),
    ]),
    ...needed(
      "What keeps for next month",
      FOOD_TYPES.map((type) => ({
        path: `carryOver.${type}`,
        label: `${capitalized(type)} still good after a month`,
        type: "percent",
        unit: "%",
      })),
    ),
    ...OUTLOOK_FIELDS,
    ...needed("Deliveries, where a truck, an agency or a donor does not say", [
      {
        path: "deliveries.workingHours",
        label: "Working days and hours",
        type: "text",
        hint: "Like Mon-Fri 6a-6p",
      },
      {
        path: "deliveries.receivingHours",
        label: "Usual receiving hours",
        type: "text",
        hint: "Like 8a-4p",
      },
      { path: "deliveries.visitsPerMonth", label: "Visits a month", type: "number" },
      { path: "deliveries.stopMinutes", label: "A stop takes", type: "number", unit: "minutes" },
      {
        path: "deliveries.reloadMinutes",
        label: "Reloading takes",
        type: "number",
        unit: "minutes",
      },
      { path: "deliveries.poundsPerPallet", label: "A pallet holds", type: "number", unit: "lb" },
      {
        path: "deliveries.milesPerHour",
        label: "A truck’s speed",
        type: "number",
        unit: "miles an hour",
        hint: "Where there is no road map",
      },
    ]),
    ...needed("Planning", [
      {
        path: "planningDay",
        label: "Plan next month from this day on",
        type: "number",
        unit: "1 to 31",
      },
      {
        path: "capacityHeadroom",
        label: "Headroom on capacities from history",
        type: "percent",
        unit: "%",
        hint: "A place that got little may be able to take more. Stated capacities do not change.",
      },
      ...FOOD_TYPES.map((type): FormField => ({
        path: `plannedFoodTypes.${type}`,
        label: `Plan ${foodName(type)}`,
        type: "flag",
      })),
      timeZoneField(settings),
      {
        path: "distributionsNote",
        label: "Note on the distributions",
        type: "text",
        required: false,
        hint: "Shown with every report of them",
      },
      {
        path: "estimateSupply",
        label: "Until a month ends, expect the donations that the forecast has still to come",
        type: "flag",
      },
    ]),
  ];
}
