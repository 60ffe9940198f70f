import * as L from "leaflet";
import { useMemo } from "preact/hooks";
import type { Site } from "../api/records";
import type { Flow, MapPlace } from "../api/reports";
import { MapView } from "./MapView";
import { ringsOf, spotOf } from "./geometry";
import { agencyLayer, flowLayer, placeLayer, shapeOf } from "./layers";

interface Props {
  label: string;
  places: MapPlace[];
  colorOf: (county: MapPlace) => string;
  flows?: Flow[];
  agencies?: Site[];
  small?: boolean;
  /** The place that is outlined, and whose flows stand out. */
  active?: string;
  /** Hears of no id when the pointer leaves. */
  onPoint?: (id?: string) => void;
  onPick?: (id: string) => void;
}

/** Counties, flows, branches and agencies. Pointing redraws only the few shapes that it picks out. */
export function CountyMap({
  label,
  places,
  colorOf,
  flows,
  agencies,
  small,
  active,
  onPoint,
  onPick,
}: Props) {
  // A national source is far away, and would shrink the counties to a speck.
  const local = useMemo(() => places.filter((place) => place.kind !== "SOURCE"), [places]);
  const fit = useMemo(
    () =>
      local
        .flatMap((place) => (place.outline ? ringsOf(place.outline).flat() : [spotOf(place)]))
        .filter((spot) => spot !== undefined),
    [local],
  );
  const names = useMemo(
    () =>
      local
        .map((place) => ({ ...place, isBranch: place.kind === "BRANCH" }))
        .sort((a, b) => Number(b.isBranch) - Number(a.isBranch)),
    [local],
  );
  const shapes = useMemo(
    () =>
      placeLayer(local, (place) =>
        place.kind === "COUNTY"
          ? { pane: "areas", className: "county", fillColor: colorOf(place) }
          : { pane: "points", className: "branch" },
      ),
    [local, colorOf],
  );
  const lines = useMemo(() => flowLayer(flows ?? [], local), [flows, local]);
  const points = useMemo(() => agencyLayer(agencies ?? []), [agencies]);
  const chosen = useMemo(() => {
    const place = local.find(({ id }) => id === active);
    const outline =
      place && shapeOf(place, { pane: "lines", className: "outlined", interactive: false });
    return outline ? flowLayer(flows ?? [], local, active).addLayer(outline) : L.layerGroup();
  }, [local, flows, active]);
  const groups = useMemo(() => [shapes, lines, points, chosen], [shapes, lines, points, chosen]);
  const tell = (listener?: (id: string) => void) => (event: Event) => {
    const id = event.target instanceof SVGElement ? event.target.dataset.place : undefined;
    if (id !== undefined) listener?.(id);
  };

  if (fit.length === 0)
    return (
      <p class="muted">
        There is no map, because none of these places has a latitude and a longitude.
      </p>
    );
  return (
    <div
      class={active ? "has-active" : undefined}
      onPointerOver={tell(onPoint)}
      onPointerLeave={() => onPoint?.()}
    >
      <MapView
        label={label}
        fit={fit}
        groups={groups}
        names={names}
        small={small}
        onClick={tell(onPick)}
      />
    </div>
  );
}
