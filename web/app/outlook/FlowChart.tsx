import type { EChartsOption } from "echarts";
import type { Flow, FoodMonth } from "../api/outlook";
import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, monthAxis, shortPounds, tooltipOf, valueAxis } from "../charts/parts";
import { monthName, pounds } from "../ui/format";

export interface FlowLine {
  name: string;
  months: FoodMonth[];
  flow: Flow;
  color: keyof typeof COLORS;
  /** A line that is only there to compare with is dashed, and has no range. */
  faint?: boolean;
}

/** Pounds by month. Each line has a band for the range of eight futures in ten. */
export function FlowChart({
  label,
  lines,
  height,
}: {
  label: string;
  lines: FlowLine[];
  height?: number;
}) {
  const months = lines[0]?.months.map(({ month }) => month) ?? [];
  const option: EChartsOption = {
    legend:
      lines.length > 1
        ? { ...LEGEND, data: lines.map(({ name }) => name), selectedMode: false }
        : undefined,
    tooltip: tooltipOf("axis", (index) => [
      monthName(months[index] ?? ""),
      ...lines.map((line) => inWords(line, index)),
    ]),
    xAxis: monthAxis(months, () => true),
    yAxis: valueAxis(shortPounds),
    series: lines.flatMap((line, index) => [
      ...(line.faint ? [] : bandOf(line)),
      {
        type: "line" as const,
        name: line.name,
        // The first line often lies under the second, and must still show.
        symbol: index === 0 ? "emptyCircle" : "rect",
        symbolSize: index === 0 && lines.length > 1 ? 13 : 7,
        color: COLORS[line.color],
        lineStyle: { type: line.faint ? ("dashed" as const) : ("solid" as const) },
        data: line.months.map((month) => month[line.flow]),
      },
    ]),
  };
  return <Chart label={label} option={option} height={height} />;
}

/** ECharts has no band, so it is an area stacked on a line that is not drawn. */
function bandOf({ name, months, flow, color }: FlowLine) {
  const ranges = months.map((month) => month.ranges?.[flow]);
  const part = {
    type: "line" as const,
    stack: name,
    symbol: "none",
    silent: true,
    lineStyle: { opacity: 0 },
  };
  return [
    { ...part, data: ranges.map((range) => range?.low ?? null) },
    {
      ...part,
      areaStyle: { color: COLORS[color], opacity: 0.16 },
      data: ranges.map((range) => (range ? range.high - range.low : null)),
    },
  ];
}

function inWords({ name, months, flow }: FlowLine, index: number): string {
  const month = months[index];
  const range = month?.ranges?.[flow];
  const spread =
    range && range.high > range.low ? ` (${pounds(range.low)} to ${pounds(range.high)})` : "";
  return `${name}: ${pounds(month?.[flow] ?? 0)}${spread}`;
}
