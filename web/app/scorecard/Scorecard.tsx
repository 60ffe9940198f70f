import { useCallback } from "preact/hooks";
import { Notes } from "../agencies/Notes";
import type { MapPlace } from "../api/reports";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { Chart } from "../charts/Chart";
import { tooltipOf, valueAxis } from "../charts/parts";
import { CountyMap } from "../map/CountyMap";
import { ShareKey, shadeOfStanding } from "../map/shades";
import { useBank } from "../shell/bank";
import { type Column, Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { count, counted, decimal, monthName, onePlace, orDash, pounds } from "../ui/format";
import { Card } from "../ui/panels";

type Report = Api["Scorecard"];
type County = Api["CountyScore"];

const COLUMNS: Column<County>[] = [
  { title: "County", value: (county) => county.name },
  { title: "Meals a person", value: (county) => county.mealsPerPerson, words: onePlace },
  { title: "People in need", value: (county) => county.peopleInNeed, words: count },
  { title: "Distributed", value: (county) => county.pounds, words: pounds },
  { title: "Lacks", value: (county) => county.poundsShort || null, words: pounds },
];

const CLOSES: Column<County> = {
  title: "The plans close that by",
  value: (county) => county.closesIn ?? "9999",
  cell: ({ poundsShort, closesIn }) =>
    closesIn ? monthName(closesIn) : poundsShort > 0 ? "Not within a year" : "–",
};

export function Scorecard({ path }: { path: string }) {
  const bank = useBank();
  return (
    <Loaded of={useResource<Report>(path)}>
      {(report) => (
        <>
          <Card
            title="Meals for each person in need"
            tools={<Downloads path={path} name="The scorecard" />}
          >
            <p class="answer">{report.sentences.join(" ")}</p>
            <Notes notes={report.notes} />
            {report.target === null && report.mealsPerPerson !== null && (
              <p class="muted">
                With no target, counties are held against your own mean.{" "}
                {bank.allows("planner") && <a href={bank.view("/settings")}>Set a target.</a>}
              </p>
            )}
          </Card>
          {report.mealsPerPerson !== null && <Details report={report} />}
        </>
      )}
    </Loaded>
  );
}

function Details({ report }: { report: Report }) {
  const { counties, programs, places, trend, target } = report;
  const colorOf = useCallback((county: MapPlace) => shadeOfStanding(county.fill), []);
  const quarters = (counties[0]?.quarters ?? []).map(
    ({ to, monthsWithData }, index): Column<County> => ({
      title: `Quarter to ${monthName(to, "short")}${monthsWithData < 3 ? ` (${counted(monthsWithData, "month")})` : ""}`,
      value: (county) => county.quarters[index]?.mealsPerPerson,
      words: onePlace,
    }),
  );
  const sources = programs.map(({ id, name }): Column<County> => ({
    title: name,
    value: (county) => county.byProgram[id],
    words: pounds,
  }));
  return (
    <>
      <div class="columns">
        <Card title="On the map">
          <CountyMap
            small
            label="Counties by their meals for each person in need"
            places={places}
            colorOf={colorOf}
          />
          <ShareKey of={target === null ? "the mean" : "the target"} />
        </Card>
        {trend.length > 1 && (
          <Card title="Meals a person, quarter by quarter">
            <Trend report={report} />
          </Card>
        )}
      </div>
      <Card title="County by county">
        <Table
          label="Counties"
          stacksOnAPhone
          rows={counties}
          columns={[...COLUMNS, ...(report.goesByAnOutlook ? [CLOSES] : [])]}
        />
      </Card>
      <Card title="Each county’s meals a person, by quarter">
        <Table
          label="Quarters"
          stacksOnAPhone
          rows={counties}
          columns={[...COLUMNS.slice(0, 1), ...quarters]}
        />
      </Card>
      {sources.length > 0 && (
        <Card title="What the programs brought">
          <Table
            label="Programs"
            stacksOnAPhone
            rows={counties}
            columns={[...COLUMNS.slice(0, 1), ...sources]}
          />
        </Card>
      )}
    </>
  );
}

function Trend({ report: { trend, target } }: { report: Report }) {
  const lines = trend.map(
    ({ to, mealsPerPerson }) =>
      `The quarter to ${monthName(to)}: ${orDash(mealsPerPerson, onePlace)} meals`,
  );
  return (
    <>
      <Chart
        label={lines.join(". ")}
        height={260}
        option={{
          tooltip: tooltipOf("axis", (index) => lines.slice(index, index + 1)),
          xAxis: {
            type: "category",
            data: trend.map(({ to }) => monthName(to, "short")),
          },
          yAxis: valueAxis(decimal),
          series: { type: "bar", data: trend.map((quarter) => quarter.mealsPerPerson) },
        }}
      />
      {target !== null && (
        <p class="muted">The target comes to {onePlace(target / 4)} meals a quarter.</p>
      )}
    </>
  );
}
