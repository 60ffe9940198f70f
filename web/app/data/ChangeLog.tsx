import { useBank } from "../shell/bank";
import { PagedTable } from "../ui/Paged";
import type { Column } from "../ui/Table";
import { Loaded } from "../ui/feedback";
import { timeOf } from "../ui/format";
import { Card } from "../ui/panels";
import { type Change, wordsFor } from "./changeWords";
import { type Choices, useChoices } from "./useChoices";

export function ChangeLog() {
  const bank = useBank();
  return (
    <Card title="Who changed what">
      <p class="muted">Newest first. Imports of the ledger’s entries are listed under Import.</p>
      <Loaded of={useChoices(true)}>
        {(places) => (
          <PagedTable
            label="Changes"
            stacksOnAPhone
            path={bank.api("/changes")}
            columns={columnsOf(places)}
            empty="Nothing has been changed yet."
          />
        )}
      </Loaded>
    </Card>
  );
}

function columnsOf(places: Choices): Column<Change>[] {
  const words = (change: Change) => wordsFor(change, places);
  return [
    {
      title: "When",
      value: (change) => change.changedAt,
      cell: (change) => timeOf(change.changedAt),
    },
    {
      title: "Who",
      value: ({ changedBy, importId }) =>
        importId === undefined ? changedBy : `${changedBy}, in import ${importId}`,
    },
    { title: "In", value: (change) => words(change).kind },
    { title: "Which", prose: true, value: (change) => words(change).which },
    { title: "What", prose: true, value: (change) => words(change).what },
  ];
}
