import { type Page, send } from "../api/client";
import type { OutlookRun, Performance, ReplayReport } from "../api/outlook";
import { useResource } from "../api/useResource";
import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, monthAxis, tooltipOf, valueAxis } from "../charts/parts";
import { useBank } from "../shell/bank";
import { Table } from "../ui/Table";
import { ActionButton, Downloads } from "../ui/buttons";
import { Loaded, Notice } from "../ui/feedback";
import {
  monthName,
  orDash,
  percent,
  points,
  pounds,
  signed,
  timeOf,
  wholePercent,
} from "../ui/format";
import { Card } from "../ui/panels";
import { WhenSolved } from "./WhenSolved";

const WAYS = [
  { key: "actual", name: "What really went out", color: COLORS.gray, symbol: "triangle" },
  { key: "monthByMonth", name: "Month-by-month plans", color: COLORS.orange, symbol: "rect" },
  { key: "outlook", name: "The outlook", color: COLORS.blue, symbol: "circle" },
] as const;

const MEASURES: [name: string, words: (way: Performance) => string][] = [
  ["Waste", (way) => pounds(way.wastedPounds)],
  [
    "Need met in the leanest month",
    (way) => `${percent(way.leanestMonthFill)}, ${monthName(way.leanestMonth, "short")}`,
  ],
  [
    "Need met in the least-served county",
    (way) => `${percent(way.leastServedFill)}, ${way.leastServedCounty}`,
  ],
  [
    "Largest fairshare deviation",
    (way) => `${signed(points)(way.largestDeviation)}, ${way.furthestCounty}`,
  ],
  ["Delivered", (way) => pounds(way.deliveredPounds)],
  ["In stock at the end", (way) => pounds(way.stockPounds)],
];

export function Replay() {
  const bank = useBank();
  const replays = useResource<Page<OutlookRun>>(bank.api("/replays?size=1"));
  return (
    <Loaded of={replays}>
      {({ items: [newest] }) => (
        <>
          <Card title="Would the outlook have done better?">
            <p>
              The replay plans each of the last twelve months again. Each month knows its own
              receipts and the months before it, and nothing later.
              {newest && ` This one was made on ${timeOf(newest.createdAt)}.`}
            </p>
            {bank.allows("planner") ? (
              <ActionButton primary={!newest} work={() => send("POST", bank.api("/replays"))}>
                {newest ? "Replay it again" : "Replay the past year"}
              </ActionButton>
            ) : (
              !newest && <p>A planner can start one.</p>
            )}
          </Card>
          {newest && (
            <WhenSolved<ReplayReport>
              path={`/replays/${newest.id}`}
              waiting="Planning the past year again…"
            >
              {(report) => <Results id={newest.id} report={report} />}
            </WhenSolved>
          )}
        </>
      )}
    </Loaded>
  );
}

function Results({ id, report }: { id: string; report: ReplayReport }) {
  const bank = useBank();
  const findings = [
    ["good", report.better],
    ["warning", report.worse],
    ["note", report.notes],
  ] as const;
  return (
    <Card
      title="Three ways, side by side"
      tools={<Downloads path={bank.api(`/reports/replays/${id}`)} name="The replay" />}
    >
      <Table
        label="Three ways, side by side"
        rows={MEASURES}
        sortable={false}
        stacksOnAPhone
        columns={[
          { title: "Measure", prose: true, cell: ([name]) => name },
          ...WAYS.map(({ key, name }) => ({
            title: name,
            cell: ([, words]: (typeof MEASURES)[number]) => words(report[key]),
          })),
        ]}
      />
      {findings.map(
        ([tone, sentences]) =>
          sentences.length > 0 && (
            <Notice key={tone} tone={tone}>
              {sentences.map((sentence) => (
                <p key={sentence}>{sentence}</p>
              ))}
            </Notice>
          ),
      )}
      <h3>Need met in each month</h3>
      <Chart
        label="The need that each way met in each past month"
        option={{
          legend: LEGEND,
          tooltip: tooltipOf("axis", (index) =>
            WAYS.map(
              ({ key, name }) => `${name}: ${orDash(report[key].monthFills[index], percent)}`,
            ),
          ),
          xAxis: monthAxis(report.months, () => true),
          yAxis: valueAxis(wholePercent),
          series: WAYS.map(({ key, name, color, symbol }) => ({
            type: "line",
            name,
            symbol,
            symbolSize: 8,
            color: color,
            data: report[key].monthFills,
          })),
        }}
      />
    </Card>
  );
}
