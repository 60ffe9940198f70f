import { useMemo } from "preact/hooks";
import { withQuery } from "../api/client";
import type { CountyShare, FlowMap, MapPlace, MonthReport } from "../api/reports";
import { useResource } from "../api/useResource";
import { CountyMap } from "../map/CountyMap";
import { shadeOfShare, ShareKey } from "../map/shades";
import { useBank } from "../shell/bank";
import { Loaded } from "../ui/feedback";
import { percent } from "../ui/format";
import { Card } from "../ui/panels";
import { sortedBy } from "../ui/sorting";

const NEARLY_FULL = 0.95;

/** By the ledger once the month has ended, and until then by the plans. */
export function IsItFair({ report }: { report: MonthReport }) {
  const { month, history, answers } = report;
  const bank = useBank();
  const map = useResource<FlowMap>(bank.api(`/reports/months/${month}/map`));
  const places = useMemo(
    () => map.data?.places.filter((place) => place.kind === "COUNTY") ?? [],
    [map.data],
  );
  const counties = (history && report.ledger?.counties) || report.counties;
  const colorOf = useMemo(() => {
    const byId = new Map(counties.map((county) => [county.id, county]));
    return ({ id }: MapPlace) =>
      shadeOfShare(byId.get(id), history ? "actualShare" : "plannedShare");
  }, [counties, history]);
  return (
    <Card
      title={history ? "Was it fair?" : "Is it fair?"}
      tools={<a href={withQuery(bank.view("/fairness"), { month })}>Each county</a>}
    >
      <p class="answer">{answers.fairness}</p>
      {!history && isHeldDownByItsHistory(counties) && (
        <p class="muted">
          Its capacity is only worked out from past shipments. If it can take more,{" "}
          <a href={bank.view("/data/counties")}>state its capacity</a>, or add headroom in the{" "}
          <a href={bank.view("/settings")}>settings</a>.
        </p>
      )}
      <Loaded of={map}>
        {() =>
          places.some((place) => place.latitude !== null) && (
            <>
              <CountyMap
                small
                label="A map of the counties, shaded by their distance from their fairshare"
                places={places}
                colorOf={colorOf}
              />
              <ShareKey />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}

/** Of the county that the plans give least. */
function isHeldDownByItsHistory(counties: CountyShare[]): boolean {
  const [least, ...others] = sortedBy(counties, (county) => county.fill, 1);
  if (!least?.capacityFromHistory || least.fill === null) return false;
  const lowest = percent(least.fill);
  return (
    (least.plannedPounds ?? 0) >= NEARLY_FULL * (least.capacity ?? Infinity) &&
    others.some(({ fill }) => fill !== null && percent(fill) !== lowest)
  );
}
