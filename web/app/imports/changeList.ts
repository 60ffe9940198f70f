import type { Places } from "../shell/bank";
import type { ImportReport, RowChange } from "./report";

/** A change as a person reads it. A ledger's entry has no name, and may have no number. */
export interface ListedChange {
  name: string;
  /** The id or the entry number, where there is a name too. */
  id?: string;
  row?: number;
  column?: string;
  before?: string;
  after?: string;
}

const YES_OR_NO = new Map([
  ["true", "Yes"],
  ["false", "No"],
]);
/** Elsewhere, a figure that happens to be a place's id is still a figure. */
const HOLDS_A_PLACE = /county|fips|branch|warehouse|source/i;
const ORDER = new Intl.Collator("en-US", { numeric: true });

/** What a report lists for one action, by name, and how many more records it only counts. */
export function listOf(
  report: ImportReport,
  action: RowChange["action"],
  { counties, branches, sources }: Places,
): { rows: ListedChange[]; unlisted: number } {
  const names = new Map([...sources, ...branches, ...counties].map(({ id, name }) => [id, name]));
  const valueInWords = (value: string, of: string) =>
    (HOLDS_A_PLACE.test(of) ? names.get(value) : undefined) ?? YES_OR_NO.get(value) ?? value;
  // A whole row is a list of values. A record's stand after their fields' names, and an entry's alone.
  const partInWords = (part: string) => {
    const [, field, value = ""] = /^([a-z]+\w*) (.*)$/.exec(part) ?? [];
    return names.get(part) ?? (field ? `${spelledOut(field)} ${valueInWords(value, field)}` : part);
  };
  const inWords = (text: string | undefined, { column, name }: RowChange) =>
    column
      ? text && valueInWords(text, column)
      : text?.replace(`name ${name}, `, "").split(", ").map(partInWords).join(", ");
  const changes = report.changes.filter((change) => change.action === action);
  const rows = changes.map((change) => {
    const { id, name, row, column, before, after } = change;
    return {
      name: name ?? names.get(id) ?? (action === "REMOVE" ? "" : id),
      id: name && action !== "REMOVE" && id !== "" && id !== name ? id : undefined,
      row,
      column,
      before: inWords(before, change),
      after: inWords(after, change),
    };
  });
  const records = new Set(changes.map((change) => (change.column ? change.id : change))).size;
  const counted = { ADD: report.added, CHANGE: report.changed, REMOVE: report.removed }[action];
  return {
    rows: action === "ADD" ? rows : rows.toSorted((a, b) => ORDER.compare(a.name, b.name)),
    unlisted: Math.max(0, counted - records),
  };
}

/** "costPerMile" becomes "cost per mile". */
export function spelledOut(field: string): string {
  return field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
