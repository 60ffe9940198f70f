import { useBank } from "../shell/bank";
import { PagedTable } from "../ui/Paged";
import type { Column } from "../ui/Table";
import { Loaded } from "../ui/feedback";
import { timeOf } from "../ui/format";
import { Card } from "../ui/panels";
import { type Change, type ChangeWords, wordsFor } from "./changeWords";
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
  // Wording a change lists all of its form's choices, so each is worded once for its three cells.
  const worded = new Map<Change, ChangeWords>();
  const words = (change: Change) => {
    const found = worded.get(change) ?? wordsFor(change, places);
    worded.set(change, found);
    return found;
  };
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
