import { count, dollars, percent, pounds } from "../ui/format";

export function headlineFigures(
  food: { deliveredPounds: number; wastedPounds: number; meals: number },
  cost: number,
): [string, string][] {
  return [
    ["Delivered", pounds(food.deliveredPounds)],
    ["Wasted", pounds(food.wastedPounds)],
    ["Meals", count(food.meals)],
    ["Cost", dollars(cost)],
  ];
}

export function fillSpread(lowest: number, highest: number): string {
  return percent(lowest) === percent(highest)
    ? `Every county gets ${percent(lowest)} of its need.`
    : `Counties get from ${percent(lowest)} to ${percent(highest)} of their need.`;
}
