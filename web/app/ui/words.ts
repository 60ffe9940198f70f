import type { Period, RunState } from "../api/planning";
import { FOOD_TYPES, type FoodType, type NeedMeasure, type ProgramKind } from "../api/records";
import type { Leg } from "../api/reports";
import { capitalized, monthName } from "./format";
import type { Choice } from "./inputs";

export const FOOD_TYPE_CHOICES: Choice[] = FOOD_TYPES.map((type) => [type, capitalized(type)]);

export const LEG_NAMES: Record<Leg, string> = {
  NATIONAL: "From a national source",
  COLLECTION: "Collection",
  TRANSFER: "Between branches",
  DELIVERY: "Delivery",
};

export const STATE_NAMES: Record<RunState, string> = {
  QUEUED: "Waiting",
  RUNNING: "Under way",
  SUCCEEDED: "Finished",
  FAILED: "Failed",
  CANCELLED: "Canceled",
};

export const MEASURE_NAMES: Record<NeedMeasure, string> = {
  foodInsecurity: "Food-insecure people",
  poverty: "People in poverty",
};

export const PLANNED = "Planned for the month";
export const FOOD_LOST = "Value of food lost";
export const GAP_NAME = "Largest allowed gap between counties";
export const EXEMPTION_NAME = "Full counties do not hold the others back";

export function foodName(foodType: FoodType): string {
  return foodType === "produce" ? foodType : `${foodType} food`;
}

export function periodName({ month, foodType }: Partial<Period>): string {
  if (!month) return "a scenario of its own";
  if (!foodType) return monthName(month);
  return `${foodName(foodType)} in ${monthName(month)}`;
}

/** The fields that people know by other words than the API's. */
const FIELD_NAMES = new Map([
  ["collectAll", "Collect all supply"],
  ["exemptFullCounties", EXEMPTION_NAME],
  ["equityCap", GAP_NAME],
  ["equityCaps", "The list of allowed gaps"],
  ["truckCapacity", "Truck size"],
  ["truckCapacities", "The list of truck sizes"],
  ["shippingCosts", "The list of shipping costs"],
  ["budgets", "The list of budgets"],
  ["extraPounds", "Extra capacity"],
  ["shares", "The parts of the need"],
  ["factor", "The change"],
  ["entryNo", "Entry number"],
  ["zip", "ZIP code"],
  ["email", "Email address"],
]);

/** A field of the API in plain words: "counties/37019.capacity.dry" is "Capacity". */
export function fieldName(path: string): string {
  const last =
    path.split(".").findLast((part) => !FOOD_TYPES.some((type) => type === part)) ?? path;
  return (
    FIELD_NAMES.get(last) ?? capitalized(last.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase())
  );
}

export const PROGRAM_KIND_CHOICES: [ProgramKind, string][] = [
  ["shared", "Shared among all agencies"],
  ["restricted", "Restricted to the agencies in it"],
  ["committed", "Committed to agencies in set pounds"],
  ["direct", "Direct: agencies collect it themselves"],
  ["excluded", "Excluded: it is no food"],
];
