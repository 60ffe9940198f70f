import type { TruckDay } from "../api/deliveries";
import { clock, stopsOf } from "./calendar";

/** A truck's day from left to right: a line while it is on a trip, and a block at each stop. */
export function Timeline({
  route,
  color,
  span: [from, until],
}: {
  route: TruckDay;
  color: string;
  span: [number, number];
}) {
  const share = (minutes: number) => `${(100 * minutes) / (60 * Math.max(1, until - from))}%`;
  const at = (minutes: number) => share(minutes - 60 * from);
  const hours = Array.from({ length: until - from }, (_, step) => from + step);
  return (
    <svg
      class="timeline"
      role="img"
      aria-label={`${route.truck} is out from ${clock(route.depart)} to ${clock(route.back)}`}
    >
      {hours.map((hour) => (
        <g key={hour}>
          <line class="hour" x1={at(60 * hour)} x2={at(60 * hour)} y1="0" y2="34" />
          {(hour - from) % 2 === 0 && (
            <text x={at(60 * hour)} dx="3" y="33">
              {clock(60 * hour).replace(":00", "")}
            </text>
          )}
        </g>
      ))}
      {route.trips.map((trip) => (
        <line
          key={trip.depart}
          x1={at(trip.depart)}
          x2={at(trip.back)}
          y1="10"
          y2="10"
          stroke={color}
          stroke-width="3"
        />
      ))}
      {stopsOf(route).map((stop) => (
        <rect
          key={stop.consignment.id}
          x={at(stop.start)}
          width={share(Math.max(2, stop.end - stop.start))}
          y="2"
          height="16"
          rx="2"
          fill={color}
          stroke="white"
        />
      ))}
    </svg>
  );
}
