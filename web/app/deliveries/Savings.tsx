import { send } from "../api/client";
import type { AlternativeOutcome, DeliveryCalendar, Effort } from "../api/deliveries";
import { isUnderWay } from "../api/planning";
import { useResource } from "../api/useResource";
import { useBank } from "../shell/bank";
import { hrefWith } from "../shell/router";
import { Table } from "../ui/Table";
import { ActionButton } from "../ui/buttons";
import { Waiting } from "../ui/feedback";
import { count, dollars, percent, pounds, signed } from "../ui/format";
import { Card } from "../ui/panels";

interface Row {
  name: string;
  effort: Effort;
  unserved: number;
  schedule?: string;
}

/** The calendar beside a trip to each stop and back, and beside the alternatives that were solved. */
export function Savings({
  calendar,
  mayCompare,
}: {
  calendar: DeliveryCalendar;
  mayCompare: boolean;
}) {
  const path = useBank().api(`/schedules/${calendar.schedule}/alternatives`);
  const isBusy = (outcomes: AlternativeOutcome[]) =>
    outcomes.some(({ schedule }) => isUnderWay(schedule));
  const others = useResource<AlternativeOutcome[]>(path, {
    againAfter: (data) => isBusy(data) && 2000,
  }).data;
  const { effort, outAndBack, unservedPounds, routes } = calendar.totals;
  if (routes === 0) return null;
  const rows: Row[] = [
    { name: "This calendar", effort, unserved: unservedPounds },
    { name: "To each stop and back", effort: outAndBack, unserved: unservedPounds },
    ...(others ?? []).flatMap(({ schedule, totals }) =>
      totals
        ? [
            {
              name: schedule.description ?? "",
              effort: totals.effort,
              unserved: totals.unservedPounds,
              schedule: schedule.id,
            },
          ]
        : [],
    ),
  ];
  return (
    <Card
      title="What it saves, and what else could be done"
      tools={
        mayCompare &&
        others?.length === 0 && (
          <ActionButton work={() => send("POST", path)}>
            Compare with other fleets and days
          </ActionButton>
        )
      }
    >
      {outAndBack.miles > 1.001 * effort.miles && (
        <p>
          These routes drive {percent(1 - effort.miles / outAndBack.miles)} fewer miles than a trip
          to each stop and back.
        </p>
      )}
      <Table
        label="Savings"
        sortable={false}
        stacksOnAPhone
        rows={rows}
        columns={[
          {
            title: "Routes",
            prose: true,
            cell: ({ name, schedule }) =>
              schedule ? <a href={hrefWith({ schedule })}>{name}</a> : name,
          },
          { title: "Miles", words: count, value: (row) => row.effort.miles },
          { title: "Hours", words: count, value: (row) => row.effort.hours },
          { title: "Cost", words: dollars, value: (row) => row.effort.cost },
          {
            title: "Against this calendar",
            words: signed(dollars),
            value: (row) => row.effort.cost - effort.cost,
          },
          { title: "Unserved", words: pounds, value: (row) => row.unserved },
        ]}
      />
      {others && isBusy(others) && <Waiting>Solving the alternatives…</Waiting>}
    </Card>
  );
}
