import { useMemo, useState } from "preact/hooks";
import type { Site } from "../api/records";
import { useAll } from "../api/useResource";
import type { BranchStatement, CountyShare, FlowMap, MapPlace } from "../api/reports";
import { CountyMap } from "../map/CountyMap";
import { FillKey, fillRangeOf, shadeOf, shadeOfShare, ShareKey } from "../map/shades";
import { asBranch, choicesOf, useBank } from "../shell/bank";
import { count, counted, orDash, percent, pounds } from "../ui/format";
import { Checkbox, Select } from "../ui/inputs";
import { Card, Figures } from "../ui/panels";
import { sortedBy } from "../ui/sorting";

const COUNTIES_LISTED = 10;

interface Props {
  map: FlowMap;
  counties: CountyShare[];
  branches: BranchStatement[];
}

export function PlanMap({ map, counties, branches }: Props) {
  const [chosen, setChosen] = useState("");
  const [pointed, setPointed] = useState<string>();
  const active = pointed ?? chosen;
  const [collections, setCollections] = useState(false);
  const [deliveries, setDeliveries] = useState(false);
  const range = useMemo(() => fillRangeOf(map.places), [map]);
  const [shading, setShading] = useState("fill");
  const [showsAgencies, setShowsAgencies] = useState(false);
  const agenciesPath = useBank().api("/agencies");
  const agencies = useAll<Site>(showsAgencies ? agenciesPath : null).data;
  const colorOf = useMemo(() => {
    const shares = new Map(counties.map((county) => [county.id, county]));
    return (county: MapPlace) =>
      shading === "fill" ? shadeOf(county.fill, range) : shadeOfShare(shares.get(county.id));
  }, [range, shading, counties]);
  const flows = useMemo(
    () => map.flows.filter((flow) => (flow.leg === "DELIVERY" ? deliveries : collections)),
    [map, collections, deliveries],
  );
  const hasShuttles = map.flows.some((flow) => flow.leg === "TRANSFER");
  const choices = useMemo(
    () => choicesOf(map.places.map((place) => (place.kind === "BRANCH" ? asBranch(place) : place))),
    [map],
  );

  return (
    <Card
      title="Where the food goes"
      tools={
        <span class="toolbar">
          <Select
            label="Shade by"
            hideLabel
            value={shading}
            choices={[
              ["fill", "Need met"],
              ["share", "Distance from fairshare"],
            ]}
            onChange={setShading}
          />
          <Checkbox label="Agencies" checked={showsAgencies} onChange={setShowsAgencies} />
          <span class="with-swatch collection">
            <Checkbox
              label={hasShuttles ? "Collections and shuttles" : "Collections"}
              checked={collections}
              onChange={setCollections}
            />
          </span>
          <span class="with-swatch delivery">
            <Checkbox label="Deliveries" checked={deliveries} onChange={setDeliveries} />
          </span>
        </span>
      }
    >
      <div class="beside-map">
        <div>
          <CountyMap
            label="A map of the counties, shaded, with collections and deliveries"
            places={map.places}
            flows={flows}
            colorOf={colorOf}
            agencies={agencies}
            active={active}
            onPoint={setPointed}
            onPick={(id) => setChosen(id === chosen ? "" : id)}
          />
          {shading === "fill" ? <FillKey range={range} /> : <ShareKey />}
          {flows.length > 0 && (
            <p class="muted">
              The lines are the plan’s estimate of its hauls, and no truck’s route. Thicker ones
              carry more pounds. Hauls from national sources are listed but not drawn.
            </p>
          )}
        </div>
        <div class="place-figures">
          <Select
            label="Point at a place, or choose one"
            value={active}
            choices={[["", "All places"], ...choices]}
            onChange={setChosen}
          />
          {!active && <LeastServed counties={counties} />}
          <div aria-live="polite">
            <PlaceFigures
              map={map}
              id={active}
              county={counties.find((each) => each.id === active)}
              branch={branches.find((each) => each.id === active)}
            />
          </div>
        </div>
      </div>
    </Card>
  );
}

/** Stands beside the map until a place is chosen. */
function LeastServed({ counties }: { counties: CountyShare[] }) {
  const served = sortedBy(counties, (county) => county.fill, 1).slice(0, COUNTIES_LISTED);
  return (
    <>
      <h3>Need met, from the least served</h3>
      <ul class="lanes">
        {served.map((county) => (
          <li key={county.id}>
            <span>{county.name}</span>
            <span>{orDash(county.fill, percent)}</span>
          </li>
        ))}
      </ul>
    </>
  );
}

function PlaceFigures({
  map,
  id,
  county,
  branch,
}: {
  map: FlowMap;
  id: string;
  county?: CountyShare;
  branch?: BranchStatement;
}) {
  const nameOf = (place: string) => map.places.find((each) => each.id === place)?.name ?? place;
  const flows = map.flows
    .filter((flow) => flow.from === id || flow.to === id)
    .sort((a, b) => Number(b.to === id) - Number(a.to === id) || b.pounds - a.pounds);
  return (
    <>
      {county && (
        <Figures
          items={[
            ["Need", pounds(county.demand)],
            ["Planned", orDash(county.plannedPounds, pounds)],
            ["Need met", orDash(county.fill, percent)],
            ["Meals", orDash(county.meals, count)],
          ]}
        />
      )}
      {branch && (
        <Figures
          items={[
            [
              branch.capacityFromHistory ? "Capacity, from history" : "Capacity",
              pounds(branch.capacity),
            ],
            ["Taken in", pounds(branch.takenInPounds)],
            ["To deliver", pounds(branch.deliveredPounds)],
            ["Left over", pounds(branch.leftPounds)],
          ]}
        />
      )}
      <ul class="lanes">
        {flows.map((flow) => (
          <li key={`${flow.from}/${flow.to}`}>
            <span>{flow.to === id ? `From ${nameOf(flow.from)}` : `To ${nameOf(flow.to)}`}</span>
            <span>
              {pounds(flow.pounds)}, {counted(flow.trucks, "truck")}
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}
