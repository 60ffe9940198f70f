import { useMemo } from "preact/hooks";
import { withQuery } from "../api/client";
import type { FlowMap, MapPlace, MonthReport } from "../api/reports";
import { extent } from "../charts/extent";
import { CountyMap } from "../map/CountyMap";
import { shadeOfShare, ShareKey } from "../map/shades";
import { useRunReport } from "../plan/useRunReport";
import { useBank } from "../shell/bank";
import { Loaded } from "../ui/feedback";
import { percent } from "../ui/format";
import { Card } from "../ui/panels";
import { fillSpread } from "./headline";

const NEARLY_FULL = 0.95;

function isFull({ plannedPounds, capacity }: MonthReport["counties"][number]): boolean {
  return capacity !== null && (plannedPounds ?? 0) >= NEARLY_FULL * capacity;
}

/** Any of the month's runs has the counties' outlines. */
export function IsItFair({
  month,
  report,
  run,
}: {
  month: string;
  report: MonthReport;
  run: string;
}) {
  const bank = useBank();
  const map = useRunReport<FlowMap>(run, "map");
  const counties = useMemo(
    () => map.data?.places.filter((place) => place.kind === "COUNTY") ?? [],
    [map.data],
  );
  const colorOf = useMemo(() => {
    const shares = new Map(report.counties.map((county) => [county.id, county]));
    return ({ id }: MapPlace) => shadeOfShare(shares.get(id));
  }, [report.counties]);
  const [lowest, highest] = extent(report.counties.flatMap((county) => county.fill ?? []));
  const least = report.counties.find((county) => county.fill === lowest);
  const isUneven = percent(lowest) !== percent(highest);
  return (
    <Card
      title="Is it fair?"
      tools={<a href={withQuery(bank.view("/fairness"), { month })}>Each county</a>}
    >
      <p class="answer">
        {least && report.counties.length === 1
          ? `${least.name} gets ${percent(lowest)} of its need.`
          : fillSpread(lowest, highest)}{" "}
        {isUneven &&
          least &&
          `${least.name} gets least${isFull(least) ? ", since it is at its ceiling" : ""}.`}
      </p>
      {isUneven && least?.capacityFromHistory && isFull(least) && (
        <p class="muted">
          Its capacity is only worked out from past shipments. If it can take more,{" "}
          <a href={bank.view("/data/counties")}>state its capacity</a>, or add headroom in the{" "}
          <a href={bank.view("/settings")}>settings</a>.
        </p>
      )}
      <Loaded of={map}>
        {() => (
          <CountyMap
            small
            label="A map of the counties, shaded by their distance from their fairshare"
            places={counties}
            colorOf={colorOf}
          />
        )}
      </Loaded>
      <ShareKey />
    </Card>
  );
}
