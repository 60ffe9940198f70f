import type {
  Consignment,
  DeliveryCalendar,
  FleetTruck,
  Move,
  Trip,
  TripStop,
  TruckDay,
} from "../api/deliveries";
import { thisMonth, today } from "../ui/clock";
import { Notice } from "../ui/feedback";
import { count, dollars, miles, pounds } from "../ui/format";
import { Badge } from "../ui/panels";
import { ScheduleButton } from "./ScheduleButton";
import { Timeline } from "./Timeline";
import { clock, nameOf, stopsOf, weightOf } from "./calendar";
import { dragSource, dropTarget } from "./dragging";
import type { Edits } from "./useEdits";

export interface Editing {
  move: (move: Move) => void;
  /** Opens the dialog that asks where the stop is to go. */
  ask: (consignment: Consignment) => void;
  edits: Edits;
}

interface Props {
  calendar: DeliveryCalendar;
  route: TruckDay;
  color: string;
  /** The hours that all of the day's timelines cover. */
  span: [from: number, until: number];
  editing?: Editing;
}

export function RouteCard({ calendar, route, color, span, editing }: Props) {
  const truck = calendar.trucks.find((each) => each.id === route.truck);
  const stops = stopsOf(route);

  const row = (stop: TripStop) => {
    const { consignment } = stop;
    const name = nameOf(calendar, consignment.venue);
    const wasMoved = editing?.edits.request.moves.some((move) => move.stop === consignment.id);
    return (
      <li
        key={consignment.id}
        {...(editing && dragSource({ stop: consignment.id, truck: route.truck }))}
      >
        <span class="stop-number" style={{ background: color }}>
          {stops.indexOf(stop) + 1}
        </span>
        <span>
          {name}
          {stop.pinned && <Badge tone="note">pinned</Badge>}
          {calendar.venues[consignment.venue]?.hoursToConfirm && (
            <Badge tone="warning">confirm the time</Badge>
          )}
          <small class="muted">
            {clock(stop.start)},{" "}
            {consignment.collect > 0
              ? `collect ${pounds(consignment.collect)}`
              : pounds(weightOf(consignment))}
          </small>
        </span>
        {editing && (
          <span>
            <button
              type="button"
              class="quiet"
              aria-label={`Move ${name}`}
              onClick={() => editing.ask(consignment)}
            >
              Move
            </button>
            {!wasMoved && (
              <button
                type="button"
                class="quiet"
                aria-label={`${stop.pinned ? "Unpin" : "Pin"} ${name}`}
                onClick={() => editing.edits.add({ stop: consignment.id, pinned: !stop.pinned })}
              >
                {stop.pinned ? "Unpin" : "Pin"}
              </button>
            )}
          </span>
        )}
      </li>
    );
  };

  return (
    <section
      class="route"
      aria-label={`The route of ${route.truck}`}
      {...dropTarget(
        editing && (({ stop }) => editing.move({ stop, truck: route.truck, day: route.day })),
      )}
    >
      <h3>
        {route.truck}{" "}
        <span class="muted">
          {clock(route.depart)} to {clock(route.back)}, {miles(route.effort.miles)},{" "}
          {dollars(route.effort.cost)}
        </span>
      </h3>
      <Timeline route={route} color={color} span={span} />
      {calendar.approved && calendar.month === thisMonth() && route.day < today() && (
        <ScheduleButton
          request={{ month: calendar.month, missed: [{ truck: route.truck, day: route.day }] }}
        >
          It did not run: schedule its food again
        </ScheduleButton>
      )}
      {route.brokenRules.map((rule) => (
        <Notice key={rule} tone="warning">
          {rule}
        </Notice>
      ))}
      {route.trips.map((trip, index) => (
        <div key={index}>
          <TripLoad trip={trip} number={index + 1} truck={truck} />
          <ol class="stops">{trip.stops.map(row)}</ol>
        </div>
      ))}
    </section>
  );
}

/** The load at its heaviest, which may be after a collection. A past day's truck may be gone. */
function TripLoad({ trip, number, truck }: { trip: Trip; number: number; truck?: FleetTruck }) {
  const heaviest = Math.max(trip.poundsAtStart, ...trip.stops.map((stop) => stop.poundsAboard));
  return (
    <p class="trip-load">
      {truck && (
        <progress aria-label={`The load of trip ${number}`} value={heaviest} max={truck.pounds} />
      )}
      <span>
        Trip {number}: {truck ? `${count(heaviest)} of ${pounds(truck.pounds)}` : pounds(heaviest)}
        {truck?.pallets !== undefined &&
          `, ${count(trip.palletsAtStart)} of ${count(truck.pallets)} pallets`}
      </span>
    </p>
  );
}
