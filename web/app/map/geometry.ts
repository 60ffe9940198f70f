import type { Outline, Site } from "../api/records";

/** A latitude and a longitude, in the order that Leaflet takes them. */
export type Spot = [north: number, east: number];

export function spotOf({
  latitude,
  longitude,
}: Pick<Site, "latitude" | "longitude">): Spot | undefined {
  return latitude == null || longitude == null ? undefined : [latitude, longitude];
}

/** The API gives the longitude first. */
export function lineOf(points: number[][]): Spot[] {
  return points.map(([east = 0, north = 0]) => [north, east]);
}

export function ringsOf({ rings }: Outline): Spot[][] {
  return rings.filter((ring) => ring.length > 0).map(lineOf);
}

/** A curve that bends to its right, so that a collection and a delivery do not hide each other. */
export function arc(from: Spot, to: Spot, steps = 12): Spot[] {
  const [north, east] = [to[0] - from[0], to[1] - from[1]];
  return Array.from({ length: steps + 1 }, (_, step) => {
    const along = step / steps;
    const aside = (along * (1 - along)) / 4;
    return [from[0] + along * north - aside * east, from[1] + along * east + aside * north];
  });
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Those that overlap no earlier one that is kept. Each is centered on its x and y. */
export function withoutOverlaps<B extends Box>(boxes: B[]): B[] {
  const kept: B[] = [];
  for (const box of boxes) {
    const hits = (other: Box) =>
      2 * Math.abs(other.x - box.x) < other.width + box.width &&
      2 * Math.abs(other.y - box.y) < other.height + box.height;
    if (!kept.some(hits)) kept.push(box);
  }
  return kept;
}
