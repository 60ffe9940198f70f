import { useBank } from "../shell/bank";
import { PagedTable } from "../ui/Paged";
import type { Column } from "../ui/Table";
import { capitalized, decimal, timeOf } from "../ui/format";
import { Card } from "../ui/panels";

interface Change {
  kind: string;
  id: string;
  before?: Record<string, unknown>;
  after?: Record<string, unknown>;
  changedBy: string;
  changedAt: string;
}

export function ChangeLog() {
  const columns: Column<Change>[] = [
    {
      title: "When",
      value: (change) => change.changedAt,
      cell: (change) => timeOf(change.changedAt),
    },
    { title: "Who", value: (change) => change.changedBy },
    { title: "In", value: (change) => capitalized(change.kind) },
    { title: "What", prose: true, value: describe },
  ];
  return (
    <Card title="Who changed what">
      <p class="muted">Newest first. Imports of the ledger’s entries are listed under Import.</p>
      <PagedTable
        label="Changes"
        stacksOnAPhone
        path={useBank().api("/changes")}
        columns={columns}
        empty="Nothing has been changed yet."
      />
    </Card>
  );
}

function describe({ before, after }: Change): string {
  const was = flattened(before);
  const is = flattened(after);
  if (!before || !after) {
    return `${after ? "Added" : "Deleted"}: ${[...is, ...was].map(([field, value]) => `${field} ${value}`).join(", ")}`;
  }
  const fields = [...new Set([...was.keys(), ...is.keys()])].filter(
    (field) => was.get(field) !== is.get(field),
  );
  const changes = fields.map(
    (field) => `${field} from ${was.get(field) ?? "nothing"} to ${is.get(field) ?? "nothing"}`,
  );
  return `${is.get("name") ?? "Changed"}: ${changes.join("; ") || "saved as it was"}`;
}

function flattened(record: object = {}, prefix = ""): Map<string, string> {
  return new Map(
    Object.entries(record).flatMap(([key, value]: [string, unknown]): [string, string][] => {
      const field = prefix + key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      if (value === null) return [];
      if (typeof value === "object") return [...flattened(value, `${field} `)];
      return [
        [
          field,
          typeof value === "number"
            ? decimal(value)
            : typeof value === "string"
              ? value
              : value
                ? "yes"
                : "no",
        ],
      ];
    }),
  );
}
