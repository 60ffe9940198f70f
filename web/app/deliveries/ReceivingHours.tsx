import { useState } from "preact/hooks";
import type { HoursReading } from "../api/deliveries";
import { useResource } from "../api/useResource";
import { useBank } from "../shell/bank";
import { type Column, Table } from "../ui/Table";
import { Loaded, Notice } from "../ui/feedback";
import { counted } from "../ui/format";
import { Card } from "../ui/panels";
import { HoursDialog } from "./HoursDialog";

/** Each agency's hours as they were written, beside what a calendar takes them to mean. */
export function ReceivingHours() {
  const bank = useBank();
  const [editing, setEditing] = useState<HoursReading>();
  const columns: Column<HoursReading>[] = [
    {
      title: "Agency",
      prose: true,
      value: ({ name }) => name,
      cell: ({ id, name }) => (
        <a href={bank.view(`/data/agencies?search=${encodeURIComponent(id)}`)}>{name}</a>
      ),
    },
    { title: "As written", prose: true, value: ({ hours }) => hours },
    { title: "Understood", prose: true, value: ({ understood }) => understood || null },
    { title: "To check", prose: true, value: (reading) => toCheck(reading) || null },
  ];
  if (bank.allows("planner"))
    columns.push({
      title: "Change",
      cell: (reading) => (
        <button
          type="button"
          aria-label={`Set the hours of ${reading.name}`}
          onClick={() => setEditing(reading)}
        >
          Set the hours
        </button>
      ),
    });
  return (
    <Card title="Receiving hours">
      <p class="muted">
        An agency with no hours gets the usual ones of the{" "}
        <a href={bank.view("/settings")}>settings</a>. You can write hours in an agency’s record, or{" "}
        <a href={bank.view("/data/import?kind=hours")}>import a file</a>.
      </p>
      <Loaded of={useResource<HoursReading[]>(bank.api("/receiving-hours"))}>
        {(readings) => {
          const unclear = readings.filter(toCheck).length;
          if (readings.length === 0) return <p>No agency has hours of its own yet.</p>;
          return (
            <>
              {unclear > 0 && (
                <Notice tone="warning">
                  The hours of {counted(unclear, "agency", "agencies")} need a look. Until then, a
                  calendar keeps to what is clear, and asks the driver to confirm the time.
                </Notice>
              )}
              <Table label="Receiving hours" stacksOnAPhone rows={readings} columns={columns} />
            </>
          );
        }}
      </Loaded>
      {editing && <HoursDialog reading={editing} onClose={() => setEditing(undefined)} />}
    </Card>
  );
}

function toCheck({ understood, assumed, closed, notUnderstood, doubts }: HoursReading): string {
  if (closed) return "It is closed. No truck calls until it has hours again.";
  if (!understood)
    return `Not understood. Meanwhile, ${assumed ? `a calendar takes ${assumed}` : "no truck calls"}.`;
  const unread = notUnderstood.length > 0 ? [`Not understood: ${notUnderstood.join("; ")}`] : [];
  return [...unread, ...doubts].join(". ");
}
