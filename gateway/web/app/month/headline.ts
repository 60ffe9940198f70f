import type { Undelivered } from "../api/reports";
import { count, dollars, percent, pounds } from "../ui/format";

type Figure = [name: string, figure: string];

interface Food extends Undelivered {
  deliveredPounds: number;
  wastedPounds: number;
  meals: number;
}

/** Waste is told apart only where some of it is not discarded. */
export function headlineFigures(food: Food, cost: number, deliveredName = "Delivered"): Figure[] {
  const parts = (
    [
      ["Carried over", food.carriedOverPounds],
      ["Not collected", food.leftBehindPounds],
    ] as const
  ).filter(([, weight]) => weight >= 0.5);
  return [
    [deliveredName, pounds(food.deliveredPounds)],
    parts.length > 0
      ? ["Discarded", pounds(food.discardedPounds)]
      : ["Wasted", pounds(food.wastedPounds)],
    ...parts.map(([name, weight]): Figure => [name, pounds(weight)]),
    ["Meals", count(food.meals)],
    ["Cost", dollars(cost)],
  ];
}

export function fillSpread(lowest: number, highest: number): string {
  return percent(lowest) === percent(highest)
    ? `Every county gets ${percent(lowest)} of its need.`
    : `Counties get from ${percent(lowest)} to ${percent(highest)} of their need.`;
}
