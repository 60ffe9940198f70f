import type { ComponentChildren } from "preact";
import type { CountyShare, MapPlace } from "../api/reports";
import { percent } from "../ui/format";
import { extent } from "../charts/extent";

const UNKNOWN = "#f6f7f8";
const PALEST = [214, 231, 243];
const DEEPEST = [96, 165, 206];

/** Fills that differ by less than this are not stretched over all the shades. */
const LEAST_RANGE = 0.05;

export type FillRange = [lowest: number, highest: number];

export function fillRangeOf(places: MapPlace[]): FillRange {
  return extent(places.flatMap((place) => place.fill ?? []));
}

export function shadeOf(fill: number | null | undefined, [lowest, highest]: FillRange): string {
  if (fill == null) return UNKNOWN;
  const part = 0.5 + (fill - (lowest + highest) / 2) / Math.max(LEAST_RANGE, highest - lowest);
  return `rgb(${PALEST.map((pale, channel) => Math.round(pale + part * ((DEEPEST[channel] ?? 0) - pale))).join(" ")})`;
}

export function FillKey({ range, children }: { range: FillRange; children?: ComponentChildren }) {
  const ends = percent(range[0]) === percent(range[1]) ? [range[0]] : range;
  return (
    <p class="key">
      {ends.map((fill) => (
        <span key={fill}>
          <i style={{ background: shadeOf(fill, range) }} />
          {percent(fill)} of need met
        </span>
      ))}
      <span>
        <i class="branch" />
        Branch
      </span>
      {children}
    </p>
  );
}

/** From far below a county's fairshare to far above it. Each step holds up to its standing. */
const STANDINGS = [
  { upTo: 0.9, color: "#e08a3c", words: "10% or more under" },
  { upTo: 0.98, color: "#f5cfa3", words: "Under" },
  { upTo: 1.02, color: "#c5e0d0", words: "Within 2%" },
  { upTo: 1.1, color: "#b3d4ea", words: "Over" },
  { upTo: Infinity, color: "#60a5ce", words: "10% or more over" },
];

/** By a county's part of the pounds ÷ its part of the need. */
export function shadeOfShare(
  county: CountyShare | undefined,
  by: "plannedShare" | "actualShare" = "plannedShare",
): string {
  const share = county?.[by];
  return shadeOfStanding(share == null || !county?.fairshare ? null : share / county.fairshare);
}

/** A standing of 1 is just what is due. */
export function shadeOfStanding(standing: number | null | undefined): string {
  return (
    (standing == null ? undefined : STANDINGS.find(({ upTo }) => standing <= upTo)?.color) ??
    UNKNOWN
  );
}

export function ShareKey({ of = "fairshare" }: { of?: string }) {
  return (
    <p class="key">
      {STANDINGS.map(({ color, words }, index) => (
        <span key={words}>
          <i style={{ background: color }} /> {index === 0 ? `${words} ${of}` : words}
        </span>
      ))}
    </p>
  );
}
