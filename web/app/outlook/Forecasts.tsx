import type { FoodMonth, OutlookReport, SupplyForecast } from "../api/outlook";
import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, shortPounds, tooltipOf, valueAxis } from "../charts/parts";
import { Table } from "../ui/Table";
import { capitalized, monthName, percent, pounds } from "../ui/format";
import { Badge, Card } from "../ui/panels";

export function Forecasts({ report }: { report: OutlookReport }) {
  return (
    <div class="columns">
      {report.forecasts.map((forecast) => (
        <Forecast
          key={forecast.foodType}
          forecast={forecast}
          coming={report.byFoodType[forecast.foodType] ?? []}
        />
      ))}
    </div>
  );
}

function Forecast({ forecast, coming }: { forecast: SupplyForecast; coming: FoodMonth[] }) {
  const title = capitalized(forecast.foodType);
  const months: { month: string; forecast: number; received?: number }[] = [
    ...forecast.pastMonths,
    ...coming.map(({ month, supply }) => ({ month, forecast: supply })),
  ];
  return (
    <Card title={title}>
      <p>{forecast.sentence}</p>
      <Chart
        label={`${title}: what was received beside what was forecast a month before, and the coming months`}
        height={240}
        option={{
          legend: LEGEND,
          tooltip: tooltipOf("axis", (index) =>
            months
              .slice(index, index + 1)
              .flatMap((row) => [
                monthName(row.month),
                `Forecast: ${pounds(row.forecast)}`,
                ...(row.received === undefined ? [] : [`Received: ${pounds(row.received)}`]),
              ]),
          ),
          xAxis: { type: "category", data: months.map(({ month }) => monthName(month, "short")) },
          yAxis: valueAxis(shortPounds),
          series: [
            {
              type: "bar",
              name: "Received",
              color: COLORS.gray,
              data: months.map((row) => row.received ?? null),
            },
            {
              type: "line",
              name: "Forecast",
              color: COLORS.orange,
              symbol: "none",
              data: months.map((row) => row.forecast),
            },
          ],
        }}
      />
      {forecast.errors.length > 1 && (
        <Table
          label={`${title}: the errors of each method`}
          rows={forecast.errors}
          sortable={false}
          columns={[
            {
              title: "Method",
              prose: true,
              cell: ({ name, method }) => (
                <>
                  {capitalized(name)}{" "}
                  {method === forecast.method && <Badge tone="good">Used</Badge>}
                </>
              ),
            },
            { title: "Off by", value: ({ error }) => error, words: percent },
          ]}
        />
      )}
    </Card>
  );
}
