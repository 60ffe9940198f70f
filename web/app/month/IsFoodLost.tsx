import type { FoodType } from "../api/records";
import type { FoodFlow, MonthReport, MonthTotals } from "../api/reports";
import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, shortPounds, tooltipOf, valueAxis } from "../charts/parts";
import { capitalized, pounds } from "../ui/format";
import { Card } from "../ui/panels";

interface Row {
  foodType: FoodType;
  ledger?: FoodFlow;
  plan?: MonthTotals;
}

type Fate = [name: string, color: string, of: (row: Row) => number | null | undefined];

const WRITTEN_OFF: Fate = ["Written off", COLORS.orange, (row) => row.ledger?.writtenOffPounds];

const AS_IT_HAPPENED: Fate[] = [
  ["Went out", COLORS.blue, (row) => row.ledger?.shippedPounds],
  WRITTEN_OFF,
];

const AS_PLANNED: Fate[] = [
  ["Planned", COLORS.blue, (row) => row.plan?.deliveredPounds],
  ["To be held", COLORS.green, (row) => row.plan?.stockPounds],
  ["Expected waste", COLORS.gray, (row) => row.plan?.wastedPounds],
  WRITTEN_OFF,
];

export function IsFoodLost({
  report: { history, ledger, foodTypes, answers },
}: {
  report: MonthReport;
}) {
  const all = foodTypes.map(({ foodType, totals }): Row => ({
    foodType,
    ledger: ledger?.foodTypes.find((food) => food.foodType === foodType),
    plan: totals ?? undefined,
  }));
  const has = (row: Row, [, , of]: Fate) => (of(row) ?? 0) >= 0.5;
  const fates = (history ? AS_IT_HAPPENED : AS_PLANNED).filter((fate) =>
    all.some((row) => has(row, fate)),
  );
  const rows = all.filter((row) => fates.some((fate) => has(row, fate)));
  return (
    <Card title={history ? "Was food lost?" : "Is food being lost?"}>
      <p class="answer">{answers.loss}</p>
      {rows.length > 0 && (
        <Chart
          label={`For each food type, these pounds: ${fates.map(([name]) => name).join(", ")}`}
          height={290}
          option={{
            legend: LEGEND,
            tooltip: tooltipOf("axis", (index) =>
              rows
                .slice(index, index + 1)
                .flatMap((row) => fates.map(([name, , of]) => `${name}: ${pounds(of(row) ?? 0)}`)),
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
              data: rows.map((row) => of(row) ?? 0),
            })),
          }}
        />
      )}
    </Card>
  );
}
