import * as L from "leaflet";
import type { Site } from "../api/records";
import { type Spot, spotOf, withoutOverlaps } from "./geometry";

const RULER = document.createElement("canvas").getContext("2d");

/** In pixels, at the sizes that map.css gives a name. */
function widthOf({ name, isBranch }: Named, family: string): number {
  if (!RULER) return 7 * name.length;
  RULER.font = `${isBranch ? "700 12px" : "11px"} ${family}`;
  return RULER.measureText(name).width;
}

/** Leaflet would read a string as markup, so every text goes in as an element. */
export function textNode(text: string): HTMLElement {
  const span = document.createElement("span");
  span.textContent = text;
  return span;
}

/** A word or a number at a spot, which the pointer passes through. */
export function textMark(spot: Spot, text: string, className: string, color?: string): L.Marker {
  const html = textNode(text);
  if (color) html.style.background = color;
  return L.marker(spot, {
    icon: L.divIcon({ html, className, iconSize: [0, 0] }),
    interactive: false,
    keyboard: false,
  });
}

export interface Named extends Site {
  /** Its name is set in bold, above its spot. */
  isBranch?: boolean;
}

/** Names as many of the places in view as there is room for. Earlier ones win. */
export function namesOn(map: L.Map, places: Named[]): L.Marker[] {
  const view = map.getBounds();
  const { fontFamily } = getComputedStyle(map.getContainer());
  const boxes = places.flatMap((place) => {
    const spot = spotOf(place);
    if (!spot || !view.contains(spot)) return [];
    const { x, y } = map.latLngToContainerPoint(spot);
    return [
      {
        place,
        spot,
        x,
        y: y + (place.isBranch ? -15 : 10),
        width: 6 + widthOf(place, fontFamily),
        height: 14,
      },
    ];
  });
  return withoutOverlaps(boxes).map(({ place, spot }) =>
    textMark(spot, place.name, place.isBranch ? "map-name of-branch" : "map-name"),
  );
}
