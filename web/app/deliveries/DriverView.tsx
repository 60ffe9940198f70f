import { withQuery } from "../api/client";
import type { DeliveryCalendar, TripStop, Venue } from "../api/deliveries";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { Empty, Notice } from "../ui/feedback";
import { pounds } from "../ui/format";
import { Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { branchKey, chooseDay, clock, dayName, loadOf, nameOf } from "./calendar";

/** One truck's day for a phone. A bookmark with only the truck opens its next day of the approved calendar. */
export function DriverView({ calendar }: { calendar: DeliveryCalendar }) {
  const query = useQuery();
  const reports = useBank().api(`/reports/schedules/${calendar.schedule}`);
  const trucks = [...new Set(calendar.routes.map((route) => route.truck))].sort();
  const truck = query.get("truck") ?? trucks[0];
  const routes = calendar.routes.filter((route) => route.truck === truck);
  const day = chooseDay(
    query.get("day"),
    routes.map((route) => route.day),
  );
  const route = routes.find((each) => each.day === day);
  if (!truck) return <Empty title="No truck runs this month">{null}</Empty>;
  return (
    <div class="narrow">
      <div class="toolbar filters">
        <Select
          label="Truck"
          value={truck}
          choices={[...new Set([...trucks, truck])].map((id) => [id, id])}
          onChange={(chosen) => setQuery({ truck: chosen, day: null })}
        />
        {day && (
          <Select
            label="Day"
            value={day}
            choices={routes.map((each) => [each.day, dayName(each.day)])}
            onChange={(chosen) => setQuery({ day: chosen })}
          />
        )}
      </div>
      {!calendar.approved && <Notice tone="warning">This calendar is a draft.</Notice>}
      {!route && <p>{truck} has no route this month.</p>}
      {route?.trips.map((trip, index) => (
        <Card key={index} title={`Trip ${index + 1}`}>
          <p>
            Leave {nameOf(calendar, branchKey(route.branch))} at {clock(trip.depart)} with{" "}
            {pounds(trip.poundsAtStart)}.
          </p>
          <ol class="driver-stops">
            {trip.stops.map((stop) => (
              <DriverStop
                key={stop.consignment.id}
                stop={stop}
                venue={calendar.venues[stop.consignment.venue]}
              />
            ))}
          </ol>
          <p>Back at {clock(trip.back)}.</p>
        </Card>
      ))}
      {route && (
        <span class="downloads">
          <a download href={withQuery(`${reports}/sheets`, { day, truck })}>
            This day’s sheet (PDF)
          </a>
          <a download href={withQuery(`${reports}/icalendar`, { truck })}>
            Add the month to a calendar
          </a>
        </span>
      )}
    </div>
  );
}

function DriverStop({ stop, venue }: { stop: TripStop; venue?: Venue }) {
  if (!venue) return null;
  const destination = destinationOf(venue);
  return (
    <li>
      <h3>
        {clock(stop.start)}: {venue.name}
      </h3>
      <p>{loadOf(stop.consignment)}</p>
      {[venue.address, venue.contact, venue.hours && `Hours: ${venue.hours}`, venue.notes].map(
        (line, index) => line && <p key={index}>{line}</p>,
      )}
      {venue.hoursToConfirm && (
        <Notice tone="warning">Confirm the time. Its hours are: {venue.hoursToConfirm}</Notice>
      )}
      {destination ? (
        <a
          class="button"
          target="_blank"
          rel="noreferrer"
          aria-label={`Navigate to ${venue.name}`}
          href={withQuery("https://www.google.com/maps/dir/?api=1", { destination })}
        >
          Navigate
        </a>
      ) : (
        <p class="muted">Ask the office for the address.</p>
      )}
    </li>
  );
}

/** The center of a ZIP code is no door, so the address is better then. */
function destinationOf({ latitude, longitude, approximate, address }: Venue): string | undefined {
  const position = latitude == null || longitude == null ? undefined : `${latitude},${longitude}`;
  return (approximate ? (address ?? position) : (position ?? address)) ?? undefined;
}
