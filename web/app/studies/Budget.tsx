import { shortDollars, shortPounds } from "../charts/parts";
import { dollars, pounds, signed } from "../ui/format";
import { Card } from "../ui/panels";
import { type Axis, PointChart, type StudyChartProps } from "./PointChart";

/** The plan with no budget ends the curve, at what it spends. */
const BUDGET_AXIS: Axis = [
  (point) => point.transportBudget ?? point.transport,
  dollars,
  shortDollars,
];
const DELIVERED_AXIS: Axis = [(point) => point.deliveredPounds, pounds, shortPounds];

export function Budget({ report, open }: StudyChartProps) {
  const { transportCollectingAll: all, transportLeavingBehind: less } = report.hauling ?? {};
  const change = report.hauling?.deliveredPoundsChange ?? 0;
  const [budgetOf] = BUDGET_AXIS;
  const curve = report.points
    .filter((point) => !point.collectAll)
    .sort((a, b) => (budgetOf(a) ?? 0) - (budgetOf(b) ?? 0));
  return (
    <Card title="Food planned">
      {all != null && less != null && all - less < 0.5 && (
        <p>Leaving food behind would make transport no cheaper.</p>
      )}
      {all != null && less != null && all - less >= 0.5 && (
        <p>
          <strong>Not hauling food that would be wasted saves {dollars(all - less)}.</strong>{" "}
          Transport costs {dollars(less)} in place of {dollars(all)},{" "}
          {Math.abs(change) < 0.5
            ? "with the same deliveries."
            : `and deliveries change by ${signed(pounds)(change)}.`}
        </p>
      )}
      <PointChart
        label="Food planned against the transport budget"
        lines={[{ name: "Planned", points: curve }]}
        x={BUDGET_AXIS}
        xName="Transport budget"
        y={DELIVERED_AXIS}
        open={open}
      />
    </Card>
  );
}
