import type { Places } from "../shell/bank";
import { Table } from "../ui/Table";
import { counted } from "../ui/format";
import type { ImportReport } from "./report";

interface Props {
  report: ImportReport;
  places: Places;
}

const ACTIONS = { ADD: "Add", CHANGE: "Change", REMOVE: "Remove" };
const ROWS_SHOWN = 20;

export function Removals({ report, places }: Props) {
  const removals = report.changes.filter((change) => change.action === "REMOVE");
  return (
    <>
      {" "}
      {removals.length > 0 && (
        <>
          <h3>{counted(report.removed, "stored entry", "stored entries")} to remove</h3>
          <div class="scrolls">
            <Table
              label="Entries that the file would remove"
              sortable={false}
              rows={removals}
              columns={[
                {
                  title: "Entry",
                  prose: true,
                  value: (change) => withNames(change.before, places),
                },
              ]}
            />
          </div>
        </>
      )}
    </>
  );
}

export function Changes({ report, places }: Props) {
  const others = report.changes.filter((change) => change.action !== "REMOVE");
  return (
    <>
      {" "}
      {others.length > 0 && (
        <>
          <h3>{others.length > ROWS_SHOWN ? `The first ${ROWS_SHOWN} changes` : "The changes"}</h3>
          <Table
            label="Changes that the file would make"
            sortable={false}
            rows={others.slice(0, ROWS_SHOWN)}
            columns={[
              { title: "Row", value: (change) => change.row },
              {
                title: "Does",
                value: (change) =>
                  [
                    ACTIONS[change.action],
                    change.column,
                    change.column
                      ? ofPlace(change.id, places)
                      : (nameOf(change.id, places) ?? change.id),
                  ]
                    .filter(Boolean)
                    .join(" "),
              },
              { title: "Before", value: (change) => withNames(change.before, places) },
              { title: "After", prose: true, value: (change) => withNames(change.after, places) },
            ]}
          />
        </>
      )}
    </>
  );
}

function nameOf(id: string, { counties, branches, sources }: Places): string | undefined {
  return [...counties, ...branches, ...sources].find((place) => place.id === id)?.name;
}

function ofPlace(id: string, places: Places): string | undefined {
  const name = nameOf(id, places);
  return name && `of ${name}`;
}

/** The report describes a row as a list of values, in which places go by their ids. */
function withNames(values: string | undefined, places: Places): string | undefined {
  return values
    ?.split(", ")
    .map((value) => nameOf(value, places) ?? value.replace(/^[a-z]+[A-Z]\w* /, spelledOut))
    .join(", ");
}

/** "costPerMile" becomes "cost per mile". */
function spelledOut(field: string): string {
  return field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
