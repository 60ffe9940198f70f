import type { FoodTypeSummary, MonthTotals } from "../api/reports";
import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, shortPounds, tooltipOf, valueAxis } from "../charts/parts";
import { capitalized, dollars, percent, pounds } from "../ui/format";
import { Card } from "../ui/panels";

const FATES: [name: string, color: string, of: (food: MonthTotals) => number][] = [
  ["Planned", COLORS.blue, (food) => food.deliveredPounds],
  ["Held as stock", COLORS.green, (food) => food.stockPounds],
  ["Wasted", COLORS.orange, (food) => food.wastedPounds],
];

export function IsFoodLost({
  totals,
  foodTypes,
}: {
  totals: MonthTotals;
  foodTypes: FoodTypeSummary[];
}) {
  const rows = foodTypes.flatMap(({ foodType, totals: food }) =>
    food ? [{ foodType, food }] : [],
  );
  const all = FATES.reduce((sum, [, , of]) => sum + of(totals), 0);
  const fates = FATES.filter(([, , of]) => of(totals) >= 0.5);
  return (
    <Card title="Is food being lost?">
      <p class="answer">
        {totals.wastedPounds < 0.5
          ? "No. The plans waste nothing."
          : `Yes: ${pounds(totals.wastedPounds)}, or ${percent(totals.wastedPounds / all)} of the food. It is worth ${dollars(totals.cost.waste)}.`}
        {totals.carriedOverPounds >= 0.5 &&
          ` But ${pounds(totals.carriedOverPounds)} of it keep for next month.`}
      </p>
      <Chart
        label="For each food type, the pounds that are planned, held and wasted"
        height={290}
        option={{
          legend: LEGEND,
          tooltip: tooltipOf("axis", (index) =>
            rows
              .slice(index, index + 1)
              .flatMap(({ food }) => fates.map(([name, , of]) => `${name}: ${pounds(of(food))}`)),
          ),
          xAxis: { ...valueAxis(shortPounds), splitNumber: 2 },
          yAxis: {
            type: "category",
            inverse: true,
            data: rows.map(({ foodType }) => capitalized(foodType)),
          },
          series: fates.map(([name, color, of]) => ({
            type: "bar",
            stack: "all",
            barMaxWidth: 34,
            name,
            color,
            data: rows.map(({ food }) => of(food)),
          })),
        }}
      />
    </Card>
  );
}
