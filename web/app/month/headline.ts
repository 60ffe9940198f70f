import type { FoodFlow, Undelivered } from "../api/reports";
import { dollars, percent, pounds } from "../ui/format";
import { FOOD_LOST, PLANNED } from "../ui/words";

export type Figure = [name: string, figure: string];

interface Food extends Undelivered {
  wastedPounds: number;
  /** In the whole month, with what went out before the plan. */
  plannedPounds: number;

  valueLost: number;
}

function ifAny(name: string, weight: number): Figure[] {
  return weight >= 0.5 ? [[name, pounds(weight)]] : [];
}

/** The figures of one food type's plan, which are the same wherever it is shown. */
export function planFigures(food: Food): Figure[] {
  return [
    [PLANNED, pounds(food.plannedPounds)],
    ...ifAny("Expected waste", food.wastedPounds),
    ...ifAny("Of that, carried over", food.carriedOverPounds),
    ...ifAny("Of that, not collected", food.leftBehindPounds),
    ...ifAny("To be held as stock", food.stockPounds),
    ...(food.valueLost >= 0.5 ? [[FOOD_LOST, dollars(food.valueLost)] as Figure] : []),
  ];
}

/** What the ledger shows of a month that is under way, and what its plans have left. */
export function soFarFigures(food: FoodFlow): Figure[] {
  return [
    ["Gone out so far", pounds(food.shippedPounds)],
    ...ifAny("Written off so far", food.writtenOffPounds),
    ...(food.stillPlannedPounds === null
      ? []
      : [["Still planned", pounds(food.stillPlannedPounds)] as Figure]),
  ];
}

export function fillSpread(lowest: number, highest: number): string {
  return percent(lowest) === percent(highest)
    ? `Every county gets ${percent(lowest)} of its need.`
    : `Counties get from ${percent(lowest)} to ${percent(highest)} of their need.`;
}
