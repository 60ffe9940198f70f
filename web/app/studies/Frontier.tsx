import { orDash, points, pounds } from "../ui/format";
import { Card } from "../ui/panels";
import { GAP_NAME } from "../ui/words";
import {
  type Axis,
  GAP_AXIS,
  PointChart,
  type StudyChartProps,
  TOTAL_AXIS,
  TRANSPORT_AXIS,
  WASTE_AXIS,
} from "./PointChart";

export function Frontier({ report, open }: StudyChartProps) {
  const { knee, leastWastedPounds: least } = report;
  const chart = (name: string, y: Axis) => (
    <PointChart
      label={`${name} against the allowed gap`}
      lines={[{ name, points: report.points }]}
      x={GAP_AXIS}
      xName={GAP_NAME}
      y={y}
      knee={knee}
      open={open}
    />
  );
  return (
    <>
      <Card title="Waste">
        <p>
          <strong>The knee is at {orDash(knee, points)}.</strong>{" "}
          {report.exemptFullCounties &&
            "Full counties do not hold the others back, so even the smallest gap lets all the food through that the counties can take, and a larger one can only make hauling cheaper. "}
          {least !== null && least >= 0.5
            ? `A larger gap saves no more food: there is ${pounds(least)} more than all counties together can take.`
            : !report.exemptFullCounties && "From there on, all food can be delivered."}
        </p>
        {chart("Waste", WASTE_AXIS)}
      </Card>
      <div class="columns">
        <Card title="Transport">{chart("Transport", TRANSPORT_AXIS)}</Card>
        <Card title="Transport and lost food">{chart("Transport and lost food", TOTAL_AXIS)}</Card>
      </div>
    </>
  );
}
