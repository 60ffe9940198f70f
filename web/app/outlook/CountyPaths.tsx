import type { CountyPath, OutlookReport } from "../api/outlook";
import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, monthAxis, tooltipOf, valueAxis } from "../charts/parts";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { type Column, Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { orDash, percent, pounds, wholePercent } from "../ui/format";
import { type Choice, Select } from "../ui/inputs";
import { Card } from "../ui/panels";

/** More lines than this would be one gray area. */
const MOST_LINES = 60;

const COLUMNS: Column<CountyPath>[] = [
  { title: "County", value: (county) => county.name },
  { title: "So far", value: (county) => county.pastStanding, words: percent },
  { title: "In a year", value: (county) => county.standings.at(-1), words: percent },
  { title: "To deliver", value: (county) => county.pounds, words: pounds },
  { title: "Plain share", value: (county) => county.plainShare, words: pounds },
  { title: "Why", prose: true, cell: (county) => county.sentence },
];

export function CountyPaths({ report }: { report: OutlookReport }) {
  const bank = useBank();
  const asked = useQuery().get("county");
  const chosen = report.counties.find(({ id }) => id === asked) ?? report.counties[0];
  if (!chosen) return null;
  const step = Math.ceil(report.counties.length / MOST_LINES);
  const drawn = [
    ...report.counties.filter((county, index) => county !== chosen && index % step === 0),
    chosen,
  ];
  const months = report.months.map(({ month }) => month);
  return (
    <>
      <Card
        title="The way back to fairshare"
        tools={
          <Select
            label="County"
            hideLabel
            value={chosen.id}
            choices={report.counties.map(({ id, name }): Choice => [id, name])}
            onChange={(county) => setQuery({ county })}
          />
        }
      >
        <p>{chosen.sentence}</p>
        <p class="muted">
          {report.followsThePlans
            ? "At 100%, a county gets exactly its fairshare of the month’s food."
            : "At 100%, a county has had exactly its fairshare, counted from twelve months ago."}
          {step > 1 && " Only some of the other counties are drawn."}
        </p>
        <Chart
          label="Each county’s part of its fairshare at the end of each coming month"
          onPick={(series) => setQuery({ county: drawn[series]?.id ?? null })}
          option={{
            legend: LEGEND,
            tooltip: tooltipOf("item", (index, series) => [
              `${drawn[series]?.name ?? ""}: ${orDash(drawn[series]?.standings[index], percent)}`,
            ]),
            xAxis: monthAxis(months, () => true),
            yAxis: { ...valueAxis(wholePercent), scale: true, minInterval: 0.01 },
            series: drawn.map((county) => ({
              type: "line",
              name: county === chosen ? county.name : "Other counties",
              color: county === chosen ? COLORS.blue : COLORS.gray,
              symbol: "circle",
              symbolSize: county === chosen ? 8 : 3,
              lineStyle: { width: county === chosen ? 3 : 1 },
              data: county.standings,
              markLine:
                county === chosen
                  ? {
                      silent: true,
                      symbol: "none",
                      label: { show: false },
                      lineStyle: { color: COLORS.orange },
                      data: [{ yAxis: 1 }],
                    }
                  : undefined,
            })),
          }}
        />
      </Card>
      <Card
        title="County by county"
        tools={
          <Downloads
            path={bank.api(`/reports/outlooks/${report.id}`)}
            name="The counties"
            table="counties"
          />
        }
      >
        <p class="muted">
          A county’s plain share is what it would get if the coming food were shared by need alone.
        </p>
        <Table label="County by county" columns={COLUMNS} rows={report.counties} stacksOnAPhone />
      </Card>
    </>
  );
}
