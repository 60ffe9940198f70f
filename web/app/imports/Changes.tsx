import { useMemo } from "preact/hooks";
import type { Places } from "../shell/bank";
import { type Column, Table } from "../ui/Table";
import { count, counted } from "../ui/format";
import { type ListedChange, listOf } from "./changeList";
import type { ImportReport, RowChange } from "./report";

interface Props {
  report: ImportReport;
  action: RowChange["action"];
  places: Places;
}

const LINES_IN_FULL = 10;

const WORDS = {
  REMOVE: { verb: "remove", before: "Entry", after: "" },
  CHANGE: { verb: "change", before: "Before", after: "After" },
  ADD: { verb: "add", before: "", after: "Values" },
};

/** All that a file would remove, change or add. */
export function Changes({ report, action, places }: Props) {
  const { counties, branches, sources } = places;
  const { rows, unlisted } = useMemo(
    () => listOf(report, action, { counties, branches, sources }),
    [report, action, counties, branches, sources],
  );
  if (rows.length === 0) return null;
  const { verb, before, after } = WORDS[action];
  const columns: Column<ListedChange>[] = [
    { title: "Name or number", prose: true, value: (change) => change.name || undefined },
    { title: "Id", value: (change) => change.id },
    { title: "Column", value: (change) => change.column },
    { title: before, prose: true, value: (change) => change.before },
    { title: after, prose: true, value: (change) => change.after },
    { title: "Row", value: (change) => change.row },
  ];
  const title = `What it would ${verb}`;
  return (
    <>
      <h3>
        {title} <span class="muted">({counted(rows.length, "line")})</span>
      </h3>
      <div class={rows.length > LINES_IN_FULL ? "scrolls" : undefined}>
        <Table
          label={title}
          stacksOnAPhone
          rows={rows}
          columns={columns.filter(({ value }) => rows.some((row) => value?.(row) !== undefined))}
        />
      </div>
      {unlisted > 0 && (
        <p class="muted">
          It would {verb} {count(unlisted)} more, which this list leaves out.
        </p>
      )}
    </>
  );
}
