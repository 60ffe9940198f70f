import type { Site } from "../api/records";
import { useAll } from "../api/useResource";
import { extent } from "../charts/extent";
import { useBank } from "../shell/bank";
import { percent } from "../ui/format";
import { Card } from "../ui/panels";
import { GAP_NAME } from "../ui/words";
import { GAP_AXIS, PointChart, type StudyChartProps, TRANSPORT_AXIS } from "./PointChart";

export function HubAgainstDirect({ report, open }: StudyChartProps) {
  const branches = useAll<Site>(useBank().api("/branches"));
  const throughHub = report.points.filter((point) => point.hub);
  const hub = branches.data?.find((branch) => branch.id === throughHub[0]?.hub)?.name ?? "the hub";
  const savings = report.savings.flatMap(({ saving }) => saving ?? []);
  const range = [...new Set(extent(savings).map(percent))].join(" to ");
  const saves = savings.some((saving) => saving >= 0.0005);
  return (
    <Card title="Transport">
      {savings.length > 0 && !saves && (
        <p>Direct shipping is no cheaper than collecting everything at {hub}.</p>
      )}
      {saves && (
        <p>
          <strong>Direct shipping saves {range} of the transport cost</strong> of collecting
          everything at {hub}.
        </p>
      )}
      <PointChart
        label="Transport against the allowed gap, with a hub and without"
        lines={[
          { name: "Direct", points: report.points.filter((point) => !point.hub) },
          { name: "Through the hub", points: throughHub },
        ]}
        x={GAP_AXIS}
        xName={GAP_NAME}
        y={TRANSPORT_AXIS}
        open={open}
      />
    </Card>
  );
}
