import { useState } from "preact/hooks";
import { send } from "../api/client";
import type { Consignment, DeliveryCalendar, Move, Schedule } from "../api/deliveries";
import { LedgerAge } from "../month/LedgerAge";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { useUnsaved } from "../shell/unsaved";
import { ActionButton, Downloads } from "../ui/buttons";
import { Notice } from "../ui/feedback";
import { count, dollars, pounds } from "../ui/format";
import { Badge, Card, Figures } from "../ui/panels";
import { Changes, Unserved } from "./CalendarLists";
import { DayView } from "./DayView";
import { EditBar } from "./EditBar";
import { MonthGrid } from "./MonthGrid";
import { MoveDialog } from "./MoveDialog";
import { Savings } from "./Savings";
import { chooseDay } from "./calendar";
import { useEdits } from "./useEdits";

export function CalendarView({
  stored,
  schedule,
}: {
  stored: DeliveryCalendar;
  schedule: Schedule;
}) {
  const bank = useBank();
  const edits = useEdits(stored);
  const { calendar } = edits;
  const [moving, setMoving] = useState<Consignment>();
  const days = [
    ...new Set([
      ...calendar.days,
      ...[...calendar.routes, ...calendar.pickups].map((each) => each.day),
    ]),
  ].sort();
  const day = chooseDay(useQuery().get("day"), days) ?? calendar.from;
  const isRealFleet = !schedule.alternative || schedule.alternative === "FRESH";
  const mayEdit = bank.allows("planner") && isRealFleet;
  const reports = bank.api(`/reports/schedules/${calendar.schedule}`);
  const { totals } = calendar;
  useUnsaved(edits.count > 0);

  function move(wish: Move) {
    edits.add(wish);
    setQuery({ day: wish.day });
  }

  return (
    <>
      {schedule.stale && (
        <Notice tone="warning">
          The plans or records have changed since this calendar was made. It stays as it is until
          someone schedules again and approves the result.
        </Notice>
      )}
      <Card
        title={schedule.description ?? "The month"}
        tools={
          <span class="toolbar">
            <Badge tone={calendar.approved ? "good" : "note"}>
              {calendar.approved ? "Approved" : "Draft"}
            </Badge>
            <Downloads path={reports} name="The calendar" />
            <span class="downloads">
              <a download href={`${reports}/icalendar`}>
                Calendar files (zip)
              </a>
            </span>
            {mayEdit && !calendar.approved && edits.count === 0 && (
              <ActionButton
                primary
                work={() => send("POST", bank.api(`/schedules/${calendar.schedule}/approve`))}
              >
                Approve
              </ActionButton>
            )}
          </span>
        }
      >
        <Figures
          items={[
            ["By truck", pounds(totals.routedPounds)],
            ["Picked up", pounds(totals.pickupPounds)],
            ["Unserved", pounds(totals.unservedPounds)],
            ["Routes", count(totals.routes)],
            ["Miles", count(totals.effort.miles)],
            ["Cost of the routes", dollars(totals.effort.cost)],
          ]}
        />
        {calendar.notes.map((note) => (
          <Notice key={note} tone="warning">
            {note}
          </Notice>
        ))}
        <MonthGrid
          calendar={calendar}
          days={days}
          chosen={day}
          onMove={mayEdit ? move : undefined}
        />
        <p class="muted">{calendar.travel}</p>
        <LedgerAge />
      </Card>
      {edits.count > 0 && <EditBar stored={stored} edits={edits} />}
      <DayView
        calendar={calendar}
        day={day}
        isSaved={edits.count === 0}
        editing={
          mayEdit && calendar.days.includes(day) ? { move, ask: setMoving, edits } : undefined
        }
      />
      <Unserved calendar={calendar} />
      <Changes calendar={calendar} />
      <Savings calendar={stored} mayCompare={mayEdit} />
      {moving && (
        <MoveDialog
          calendar={calendar}
          consignment={moving}
          day={day}
          onMove={move}
          onClose={() => setMoving(undefined)}
        />
      )}
    </>
  );
}
