import { withQuery } from "../api/client";
import type { DeliveryCalendar } from "../api/deliveries";
import { useBank } from "../shell/bank";
import { Table } from "../ui/Table";
import { Card } from "../ui/panels";
import { type Editing, RouteCard } from "./RouteCard";
import { RouteMap } from "./RouteMap";
import { branchKey, colorOf, dayName, loadOf, nameOf } from "./calendar";
import { dropTarget } from "./dragging";

interface Props {
  calendar: DeliveryCalendar;
  day: string;
  /** Paper shows what is stored, so it is offered only when the screen does too. */
  isSaved: boolean;
  editing?: Editing;
}

export function DayView({ calendar, day, isSaved, editing }: Props) {
  const reports = useBank().api(`/reports/schedules/${calendar.schedule}`);
  const routes = calendar.routes.filter((route) => route.day === day);
  const pickups = calendar.pickups.filter((pickup) => pickup.day === day);
  const idle = calendar.trucks.filter(
    (truck) => truck.days.includes(day) && !routes.some((route) => route.truck === truck.id),
  );
  const span: [number, number] = [
    Math.floor(Math.min(...routes.map((route) => route.depart)) / 60),
    Math.ceil(Math.max(...routes.map((route) => route.back)) / 60),
  ];
  return (
    <Card
      title={dayName(day)}
      tools={
        isSaved && (
          <span class="downloads">
            <a download href={withQuery(`${reports}/sheets`, { day })}>
              Drivers’ sheets (PDF)
            </a>
            <a download href={withQuery(`${reports}/loading`, { day })}>
              Loading lists (PDF)
            </a>
          </span>
        )
      }
    >
      {routes.length === 0 && <p class="muted">No truck runs on this day.</p>}
      {editing && routes.length > 0 && (
        <p class="muted">Drag a stop to another truck or to a day above, or use its Move button.</p>
      )}
      <div class="columns day-routes">
        {routes.length > 0 && <RouteMap calendar={calendar} day={day} routes={routes} />}
        <div>
          {routes.map((route, index) => (
            <RouteCard
              key={route.truck}
              calendar={calendar}
              route={route}
              color={colorOf(index)}
              span={span}
              editing={editing}
            />
          ))}
          {idle.map((truck) => (
            <p
              key={truck.id}
              class="route idle muted"
              {...dropTarget(
                editing && (({ stop }) => editing.move({ stop, truck: truck.id, day })),
              )}
            >
              {truck.id} is free all day.
            </p>
          ))}
        </div>
      </div>
      {pickups.length > 0 && (
        <>
          <h3>Agencies that pick up</h3>
          <Table
            label="Agencies that pick up"
            stacksOnAPhone
            rows={pickups.map((pickup) => pickup.consignment)}
            columns={[
              { title: "Agency", prose: true, value: (load) => nameOf(calendar, load.venue) },
              { title: "Branch", value: (load) => nameOf(calendar, branchKey(load.branch ?? "")) },
              { title: "Food", prose: true, value: loadOf },
            ]}
          />
        </>
      )}
    </Card>
  );
}
