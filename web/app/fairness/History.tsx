import { useState } from "preact/hooks";
import { withQuery } from "../api/client";
import type { FoodType } from "../api/records";
import type { MonthTotals } from "../api/reports";
import { useResource } from "../api/useResource";
import type { Api } from "../api/types";
import { Chart } from "../charts/Chart";
import { monthAxis, shortDollars, shortPounds, tooltipOf, valueAxis } from "../charts/parts";
import { choicesOf, useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { Downloads } from "../ui/buttons";
import { Failure, Loaded, Notice } from "../ui/feedback";
import {
  counted,
  dollars,
  monthName,
  orDash,
  points,
  pounds,
  signed,
  type Words,
} from "../ui/format";
import { Select } from "../ui/inputs";
import { Card } from "../ui/panels";

type Inequity = Api["InequityReport"];
type Rolling = Api["RollingDeviation"];
type Trend = Api["Trend"];

/** The twelve months up to the chosen one. */
export function History({ to, foodType }: { to: string; foodType?: FoodType }) {
  const bank = useBank();
  const [showsGaps, setShowsGaps] = useState(false);
  const pathOf = (name: string) =>
    withQuery(bank.api(`/reports/history/${name}`), { to, foodType });
  const inequity = useResource<Inequity>(pathOf("inequity"));
  const rolling = useResource<Rolling>(pathOf("deviation"));
  const trend = useResource<Trend>(pathOf("trend"));
  return (
    <>
      {rolling.data?.months.some((month) => month.monthsWithData > 0) &&
        rolling.data.counties.length > 1 && (
          <Card
            title="One county over twelve months"
            tools={<Downloads path={pathOf("deviation")} name="The rolling deviations" />}
          >
            <RollingChart report={rolling.data} />
          </Card>
        )}
      <Failure error={rolling.error} retry={rolling.reload} />
      <Loaded of={trend}>
        {({ months }) =>
          months.filter((month) => month.totals).length > 1 && (
            <div class="columns">
              {months.some(({ totals }) => totals && totals.wastedPounds >= 0.5) && (
                <Card title="Planned waste">
                  <TrendChart
                    months={months}
                    name="Waste"
                    of={(totals) => totals.wastedPounds}
                    words={pounds}
                    ticks={shortPounds}
                  />
                </Card>
              )}
              {/* The food types share the branches, so one alone has no money spent. */}
              <Card
                title={`${foodType ? "Transport" : "Money spent"}, as planned`}
                tools={<Downloads path={pathOf("trend")} name="The trend" />}
              >
                <TrendChart
                  months={months}
                  name={foodType ? "Transport" : "Money spent"}
                  of={({ cost }) => cost.transport + (foodType ? 0 : cost.operating)}
                  words={dollars}
                  ticks={shortDollars}
                />
              </Card>
            </div>
          )
        }
      </Loaded>
      <Failure error={inequity.error} retry={inequity.reload} />
      {inequity.data?.months.some(({ box }) => box) && (
        <details class="more" onToggle={(event) => setShowsGaps(event.currentTarget.open)}>
          <summary>The gaps between all pairs of counties</summary>
          {showsGaps && (
            <Card
              title="Gaps between counties, month by month"
              tools={<Downloads path={pathOf("inequity")} name="The gaps" />}
            >
              <BoxPlots report={inequity.data} />
            </Card>
          )}
        </details>
      )}
    </>
  );
}

function BoxPlots({ report: { note, months } }: { report: Inequity }) {
  const lines = ({ month, box }: Inequity["months"][number]) => [
    monthName(month),
    ...(box
      ? [
          `Largest gap: ${points(box.most)}`,
          `Median: ${points(box.median)}`,
          `Middle half: ${points(box.lowerQuartile)} to ${points(box.upperQuartile)}`,
        ]
      : ["No data"]),
  ];
  return (
    <>
      <p class="muted">
        For each pair of counties, the difference in the part of their need that was really met. The
        box holds the middle half of the pairs, and the line across it is the median.
      </p>
      {note && <Notice tone="warning">{note}</Notice>}
      <Chart
        label={`Box plots. ${months.map((month) => lines(month).slice(0, 3).join(", ")).join(". ")}`}
        option={{
          tooltip: tooltipOf("axis", (index) => months.slice(index, index + 1).flatMap(lines)),
          xAxis: monthAxis(
            months.map(({ month }) => month),
            (index) => Boolean(months[index]?.box),
          ),
          yAxis: valueAxis(points),
          series: {
            type: "boxplot",

            data: months.map(({ box }) =>
              box ? [box.least, box.lowerQuartile, box.median, box.upperQuartile, box.most] : [],
            ),
          },
        }}
      />
    </>
  );
}

function RollingChart({ report: { note, months, counties } }: { report: Rolling }) {
  const asked = useQuery().get("county");
  const latest = (county: Rolling["counties"][number]) =>
    county.deviations.findLast((value) => value !== null) ?? 0;
  const county =
    counties.find(({ id }) => id === asked) ??
    counties.toSorted((a, b) => latest(a) - latest(b))[0];
  if (!county) return null;
  return (
    <>
      <p class="muted">
        How far its share of all that was distributed lies from its fairshare, over the twelve
        months up to each month. At first this shows the county that is furthest behind.
      </p>
      {note && <Notice tone="warning">{note}</Notice>}
      <div class="toolbar">
        <Select
          label="County"
          value={county.id}
          choices={choicesOf(counties)}
          onChange={(id) => setQuery({ county: id })}
        />
      </div>
      <Chart
        label={`${county.name} was last ${signed(points)(latest(county))} from its fairshare`}
        height={240}
        option={{
          tooltip: tooltipOf("axis", (index) => [
            orDash(county.deviations[index], signed(points)),
            `Over ${counted(months[index]?.monthsWithData ?? 0, "month")} with data`,
          ]),
          xAxis: monthAxis(
            months.map(({ month }) => month),
            (index) => county.deviations[index] !== null,
          ),
          yAxis: valueAxis(signed(points)),
          series: { type: "line", symbolSize: 7, data: county.deviations },
        }}
      />
    </>
  );
}

function TrendChart({
  months,
  name,
  of,
  words,
  ticks,
}: {
  months: Trend["months"];
  name: string;
  of: (totals: MonthTotals) => number;
  words: Words;
  ticks: Words;
}) {
  const values = months.map(({ totals }) => totals && of(totals));
  const lines = months.map(
    ({ month, totals }) => `${monthName(month)}: ${totals ? words(of(totals)) : "no plan"}`,
  );
  return (
    <Chart
      label={`${name}. ${lines.join(". ")}`}
      height={240}
      option={{
        tooltip: tooltipOf("axis", (index) => lines.slice(index, index + 1)),
        xAxis: monthAxis(
          months.map(({ month }) => month),
          (index) => values[index] !== null,
        ),
        yAxis: valueAxis(ticks),
        series: { type: "bar", data: values },
      }}
    />
  );
}
