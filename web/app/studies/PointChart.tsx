import { Chart, COLORS } from "../charts/Chart";
import { LEGEND, shortDollars, shortPounds, tooltipOf, valueAxis } from "../charts/parts";
import { extent } from "../charts/extent";
import { dollars, orDash, points, pounds, type Words } from "../ui/format";
import type { StudyPoint, StudyReport } from "./kinds";

export type Axis = [of: (point: StudyPoint) => number | null, words: Words, ticks: Words];

export const GAP_AXIS: Axis = [(point) => point.equityCap, points, points];
export const WASTE_AXIS: Axis = [(point) => point.wastedPounds, pounds, shortPounds];
export const TRANSPORT_AXIS: Axis = [(point) => point.transport, dollars, shortDollars];
export const TOTAL_AXIS: Axis = [(point) => point.total, dollars, shortDollars];

export interface StudyChartProps {
  report: StudyReport;
  open: (point: StudyPoint) => void;
}

interface Props {
  label: string;
  lines: { name: string; points: StudyPoint[] }[];
  x: Axis;
  xName: string;
  y: Axis;
  knee?: number | null;
  open: (point: StudyPoint) => void;
}

/** Lines differ in their symbols too, so that color is not needed to tell them apart. */
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];

/** Lines through the points that are solved. */
export function PointChart({
  label,
  lines,
  x: [xOf, xWords, xTicks],
  xName,
  y: [yOf, yWords, yTicks],
  knee,
  open,
}: Props) {
  const solved = lines.map((line) => line.points.filter((point) => point.state === "SOLVED"));
  const [, last] = extent(lines.flatMap((line) => line.points.map((point) => xOf(point) ?? 0)));
  return (
    <Chart
      label={label}
      onPick={(series, index) => solved[series]?.slice(index, index + 1).forEach(open)}
      option={{
        legend: lines.length > 1 ? LEGEND : undefined,
        tooltip: tooltipOf("item", (index, series) =>
          (solved[series] ?? [])
            .slice(index, index + 1)
            .flatMap((point) => [
              `${lines[series]?.name ?? ""}: ${orDash(yOf(point), yWords)}`,
              `at ${orDash(xOf(point), xWords)}`,
            ]),
        ),
        xAxis: {
          ...valueAxis(xTicks),
          splitNumber: 5,
          min: 0,
          max: last || undefined,
          name: xName,
          nameLocation: "middle",
          nameGap: 28,
        },
        yAxis: { ...valueAxis(yTicks), minInterval: 1 },
        series: lines.map((line, index) => ({
          type: "line",
          name: line.name,
          symbol: SYMBOLS[index % SYMBOLS.length],
          symbolSize: 10,
          data: solved[index]?.map((point) => ({
            value: [xOf(point), yOf(point)],
            ...(point.equityCap === knee && {
              symbol: "diamond",
              symbolSize: 20,
              itemStyle: { color: COLORS.orange },
            }),
          })),
          markLine:
            knee == null
              ? undefined
              : {
                  silent: true,
                  symbol: "none",
                  precision: 6,
                  lineStyle: { color: COLORS.orange },
                  label: {
                    align: knee < last / 2 ? "left" : "right",
                    formatter: `Knee: ${points(knee)}`,
                  },
                  data: [{ xAxis: knee }],
                },
        })),
      }}
    />
  );
}
