import { type Column, Table } from "../ui/Table";
import { capitalized, count, monthName, pounds } from "../ui/format";
import type { MonthTotal } from "./report";

const REPLACED: Column<MonthTotal>[] = [
  { title: "Stored entries replaced", value: (total) => total.replacedEntries, words: count },
  { title: "Their weight", value: (total) => total.replacedPounds, words: pounds },
];

/** What a ledger adds up to, which shows a wrong unit or year at a glance. */
export function Totals({ totals }: { totals: MonthTotal[] }) {
  if (totals.length === 0) return null;
  return (
    <>
      <p>Hold these totals against your own system’s report. Rows with problems are not in them.</p>
      <div class="scrolls">
        <Table
          label="The file’s totals"
          rows={totals}
          columns={[
            {
              title: "Month",
              value: (total) => total.month,
              cell: (total) => monthName(total.month),
            },
            { title: "Kind", value: (total) => capitalized(total.kind) },
            { title: "Food type", value: (total) => capitalized(total.foodType) },
            { title: "Rows", value: (total) => total.rows, words: count },
            { title: "Weight", value: (total) => total.pounds, words: pounds },
            ...(totals.some((total) => total.replacedEntries > 0) ? REPLACED : []),
          ]}
        />
      </div>
    </>
  );
}
