import * as L from "leaflet";
import { useMemo } from "preact/hooks";
import { withQuery } from "../api/client";
import type { DeliveryCalendar, RoadLine, TruckDay } from "../api/deliveries";
import type { FlowMap } from "../api/reports";
import { useResource } from "../api/useResource";
import { MapView } from "../map/MapView";
import { lineOf, type Spot, spotOf } from "../map/geometry";
import { placeLayer } from "../map/layers";
import { textMark } from "../map/marks";
import { useBank } from "../shell/bank";
import { branchKey, colorOf, stopsOf } from "./calendar";

/** A day's routes over the counties. A leg with no road to follow is a straight line. */
export function RouteMap({
  calendar,
  day,
  routes,
}: {
  calendar: DeliveryCalendar;
  day: string;
  routes: TruckDay[];
}) {
  const bank = useBank();
  const run = calendar.plans[0]?.runId;
  const places = useResource<FlowMap>(run ? bank.api(`/reports/runs/${run}/map`) : null).data
    ?.places;
  const roads = useResource<RoadLine[]>(
    withQuery(bank.api(`/schedules/${calendar.schedule}/lines`), { day }),
    { once: true },
  ).data;
  const counties = useMemo(() => places?.filter((place) => place.outline) ?? [], [places]);
  const land = useMemo(
    () =>
      placeLayer(counties, () => ({
        pane: "areas",
        className: "county plain",
        interactive: false,
      })),
    [counties],
  );
  const { fit, drawn } = useMemo(
    () => draw(calendar, routes, roads ?? []),
    [calendar, routes, roads],
  );
  const groups = useMemo(() => [land, drawn], [land, drawn]);
  if (fit.length === 0) return null;
  return (
    <div>
      <MapView
        label="A map of the day’s routes, with each stop’s number"
        fit={fit}
        groups={groups}
        names={counties}
      />
      <p class="muted">A square is a branch.</p>
    </div>
  );
}

function draw({ venues }: DeliveryCalendar, routes: TruckDay[], roads: RoadLine[]) {
  const at = (key: string): Spot[] => {
    const spot = venues[key] && spotOf(venues[key]);
    return spot ? [spot] : [];
  };
  const ways = routes.map((route) => [
    branchKey(route.branch),
    ...route.trips.flatMap((trip) => [
      ...trip.stops.map((stop) => stop.consignment.venue),
      branchKey(route.branch),
    ]),
  ]);
  const along = (way: string[]) =>
    way.flatMap((to, index) => [
      ...lineOf(roads.find((line) => line.from === way[index - 1] && line.to === to)?.points ?? []),
      ...at(to),
    ]);
  const drawn = L.layerGroup([
    ...ways.map((way, index) =>
      L.polyline(along(way), {
        pane: "lines",
        color: colorOf(index),
        opacity: 0.8,
        interactive: false,
      }),
    ),
    ...routes.flatMap((route, index) => [
      ...stopsOf(route).flatMap(({ consignment }, position) =>
        at(consignment.venue).map((spot) =>
          textMark(spot, String(position + 1), "map-stop", colorOf(index)),
        ),
      ),
      ...at(branchKey(route.branch)).map((spot) => textMark(spot, "", "map-depot")),
    ]),
  ]);
  return { fit: ways.flat().flatMap(at), drawn };
}
