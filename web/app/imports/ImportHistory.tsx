import { send } from "../api/client";
import type { Api } from "../api/types";
import { useBank } from "../shell/bank";
import { ConfirmButton } from "../ui/Dialog";
import { PagedTable } from "../ui/Paged";
import type { Column } from "../ui/Table";
import { ActionButton } from "../ui/buttons";
import { count, counted, timeOf } from "../ui/format";
import { Card } from "../ui/panels";
import { Remembered, useMeanings } from "./Remembered";
import { IMPORT_KINDS, importKindOf } from "./report";

type PastImport = Api["Import"];

const kindOf = (past: PastImport) => IMPORT_KINDS[importKindOf(past.kind)][0];

const whenAndWho = (instant: string, person?: string) => (
  <>
    {timeOf(instant)} <small class="muted beneath">by {person}</small>
  </>
);

export function ImportHistory() {
  const bank = useBank();
  const meanings = useMeanings().data ?? [];
  const words = meanings.filter(({ topic }) => topic !== "outgoing");
  const undo = (past: PastImport) => (
    <ConfirmButton
      label="Undo…"
      question={`Undo import ${past.id}${past.fileName ? `, ${past.fileName}` : ""}?`}
      yes="Undo it"
      work={() => send("POST", bank.api(`/imports/${past.id}/undo`))}
    >
      <p>
        What it added is taken out, and what it replaced comes back. The answers that you gave for
        it are taken back too.
      </p>
    </ConfirmButton>
  );
  const columns: Column<PastImport>[] = [
    {
      title: "File",
      prose: true,
      value: (past) => past.fileName ?? kindOf(past),
      cell: (past) =>
        past.fileName ? (
          <>
            {past.fileName} <small class="muted beneath">{kindOf(past)}</small>
          </>
        ) : (
          kindOf(past)
        ),
    },
    { title: "No.", value: (past) => past.id },
    {
      title: "Imported",
      value: (past) => past.importedAt,
      cell: (past) => whenAndWho(past.importedAt, past.importedBy),
    },
    { title: "Rows added", value: (past) => past.added, words: count },
    { title: "Changed", value: (past) => past.changed, words: count },
    { title: "Removed", value: (past) => past.removed, words: count },
    {
      title: "Bad rows skipped",
      words: count,
      value: (past) => past.skippedRows,
      cell: ({ id, skippedRows }) =>
        skippedRows > 0 && bank.allows("planner") ? (
          <a download href={bank.api(`/imports/${id}/skipped-rows`)}>
            Download {count(skippedRows)}
          </a>
        ) : (
          count(skippedRows)
        ),
    },
    {
      title: "Undo",
      prose: true,
      cell: (past) =>
        past.undoneAt ? (
          <>Undone {whenAndWho(past.undoneAt, past.undoneBy)}</>
        ) : (
          bank.allows("planner") && undo(past)
        ),
    },
  ];
  return (
    <Card title="Earlier imports">
      <PagedTable
        label="Imports"
        stacksOnAPhone
        path={bank.api("/imports")}
        columns={columns}
        empty="There are none yet."
      />
      {meanings.length > 0 && (
        <details>
          <summary>{counted(words.length, "answer")} remembered for the next files</summary>
          {words.length > 0 && <Remembered meanings={words} />}
          {bank.allows("planner") && (
            <div class="toolbar">
              <ActionButton work={() => send("DELETE", bank.api("/import-meanings"))}>
                Forget them all
              </ActionButton>
            </div>
          )}
        </details>
      )}
    </Card>
  );
}
