import type { EChartsOption } from "echarts";
import type { ComponentChildren } from "preact";
import type { CountyShare, Shares } from "../api/reports";
import { useResource } from "../api/useResource";
import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, tooltipOf, valueAxis } from "../charts/parts";
import { useBank } from "../shell/bank";
import { type Column, Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Empty, Loaded, Notice } from "../ui/feedback";
import { compact, finePercent, orDash, points, pounds, signed, type Words } from "../ui/format";
import { Card } from "../ui/panels";

const MOST_BARS = 40;
const LEAST_DEVIATION = 0.00005;

type Bars = [name: string, color: string, of: (county: CountyShare) => number | null];

const COLUMNS: Column<CountyShare>[] = [
  { title: "County", value: (county) => county.name },
  { title: "Fairshare", value: (county) => county.fairshare, words: finePercent },
  { title: "Planned share", value: (county) => county.plannedShare, words: finePercent },
  { title: "Planned, off by", value: (county) => county.plannedDeviation, words: signed(points) },
  { title: "Distributed", value: (county) => county.actualPounds, words: pounds },
  { title: "Distributed share", value: (county) => county.actualShare, words: finePercent },
  {
    title: "Distributed, off by",
    value: (county) => county.actualDeviation,
    words: signed(points),
  },
];

interface Props {
  path: string;
  /** What has gone out so far is then no county's share yet, since each has its own delivery days. */
  isUnderWay: boolean;
  children: ComponentChildren;
}

/** Each county's planned and actual share beside its fairshare, from a run's or a month's report. */
export function SharesOf({ path, isUnderWay, children }: Props) {
  const bank = useBank();
  return (
    <Loaded of={useResource<Shares>(bank.api(path))}>
      {({ note, counties: all }) => {
        const counties =
          isUnderWay && all.some((county) => county.plannedShare !== null)
            ? all.map((county) => ({ ...county, actualShare: null, actualDeviation: null }))
            : all;
        if (counties.length === 0) {
          return (
            <>
              <Empty title="There is no plan and there are no distributions for this">
                <p>
                  Choose another month or food type above, or{" "}
                  <a href={bank.view("/data/import?kind=distributions")}>
                    import the distributions
                  </a>
                  .
                </p>
              </Empty>
              {children}
            </>
          );
        }
        const drawn = (bars: Bars[]) =>
          bars.filter(([, , of]) => counties.some((county) => of(county) !== null));
        const hasActuals = all.some((county) => county.actualShare !== null);
        const deviation = (county: CountyShare) =>
          county.actualDeviation ?? county.plannedDeviation ?? 0;
        const largest = counties.toSorted((a, b) => b.fairshare - a.fairshare).slice(0, MOST_BARS);
        const furthest = counties
          .toSorted((a, b) => Math.abs(deviation(b)) - Math.abs(deviation(a)))
          .slice(0, MOST_BARS)
          .sort((a, b) => deviation(b) - deviation(a));
        const isCut = counties.length > MOST_BARS;
        const height = 90 + 22 * largest.length;
        const shares: Bars[] = [
          ["Fairshare", COLORS.gray, (county) => county.fairshare],
          ["Planned", COLORS.blue, (county) => county.plannedShare],
          ["Distributed", COLORS.orange, (county) => county.actualShare],
        ];
        const deviations: Bars[] = [
          ["Planned", COLORS.blue, (county) => county.plannedDeviation],
          ["Distributed", COLORS.orange, (county) => county.actualDeviation],
        ];
        return (
          <>
            {note && <Notice tone="warning">{note}</Notice>}
            {!hasActuals && (
              <Notice>
                No distributions are recorded for this month.{" "}
                <a href={bank.view("/data/import?kind=distributions")}>Import them</a> to see them
                beside the plan.
              </Notice>
            )}
            <div class="columns">
              <Card title="Share of all food">
                <p class="muted">
                  A county’s fairshare is its part of all need.{" "}
                  {isCut && `These are the ${MOST_BARS} with the most need.`}
                </p>
                <Chart
                  label="Each county’s fairshare, planned share and distributed share"
                  height={height}
                  option={barsOf(
                    largest,
                    drawn(shares),
                    finePercent,
                    (share) => `${compact(100 * share)}%`,
                  )}
                />
              </Card>
              <Card title="Above or below the fairshare">
                {counties.every((county) => Math.abs(deviation(county)) < LEAST_DEVIATION) ? (
                  <p>Every county is at its fairshare.</p>
                ) : (
                  <>
                    <p class="muted">
                      No bar means exactly its fairshare.{" "}
                      {isCut && `These are the ${MOST_BARS} furthest from it.`}
                    </p>
                    <Chart
                      label="How far each county is from its fairshare"
                      height={height}
                      option={barsOf(furthest, drawn(deviations), signed(points), signed(points))}
                    />
                  </>
                )}
              </Card>
            </div>
            {children}
            <Card
              title="County by county"
              tools={<Downloads path={bank.api(path)} name="The shares" table="counties" />}
            >
              <Table
                label="Shares by county"
                rows={counties}
                columns={COLUMNS.filter(({ value }) =>
                  counties.some((county) => value?.(county) != null),
                )}
              />{" "}
            </Card>{" "}
          </>
        );
      }}
    </Loaded>
  );
}

function barsOf(counties: CountyShare[], bars: Bars[], words: Words, ticks: Words): EChartsOption {
  // A fair plan's deviations are rounding noise, which must not fill the chart.
  const rounded = (value: number | null) => (value === null ? null : Number(value.toFixed(5)));
  return {
    legend: LEGEND,
    tooltip: tooltipOf("axis", (index) =>
      counties
        .slice(index, index + 1)
        .flatMap((county) => [
          county.name,
          ...bars.map(([name, , of]) => `${name}: ${orDash(of(county), words)}`),
        ]),
    ),
    xAxis: { ...valueAxis(ticks), position: "top" },
    yAxis: {
      type: "category",
      inverse: true,
      data: counties.map((county) => county.name),
      axisLabel: { interval: 0, width: 110, overflow: "truncate" },
    },
    series: bars.map(([name, color, of]) => ({
      type: "bar",
      name,
      color,
      barGap: 0,
      barCategoryGap: "25%",
      data: counties.map((county) => rounded(of(county))),
    })),
  };
}
