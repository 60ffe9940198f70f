import { Table } from "../ui/Table";
import { Notice } from "../ui/feedback";
import { count, counted } from "../ui/format";
import { kindsOf, rowsOf, sentenceOf } from "./remarks";
import type { RowProblem } from "./report";
import { RowRemarks } from "./RowRemarks";

/** What is imported in doubt. Each kind is in view, however many rows there are of another. */
export function Doubts({ doubts }: { doubts: RowProblem[] }) {
  if (doubts.length === 0) return null;
  const kinds = kindsOf(doubts);
  const title = `${counted(doubts.length, "thing")} to check, now or after the import`;
  return (
    <>
      <Notice tone="warning">
        <p>
          <strong>{title}</strong>
        </p>
        <Table
          label={title}
          stacksOnAPhone
          rows={kinds}
          columns={[
            { title: "Rows", value: (doubt) => doubt.row, cell: rowsOf },
            { title: "Column", value: (doubt) => doubt.column },
            {
              title: "Remark",
              prose: true,
              value: (doubt) =>
                `${sentenceOf(doubt)} ${doubt.fix}` +
                (doubt.more > 0 ? ` There are ${count(doubt.more)} more like it.` : ""),
            },
          ]}
        />
      </Notice>
      {kinds.length < doubts.length && (
        <RowRemarks summary={`All ${count(doubts.length)}, row by row`} remarks={doubts} />
      )}
    </>
  );
}
