import type { Settings } from "../api/records";
import { settingsFields } from "../settings/fields";
import { AGENCY_TYPES, FLEET } from "../settings/lists";
import { withStatedZone } from "../settings/timeZoneField";
import { type FormField, scaled, valueAt } from "../ui/form";
import { capitalized, dateName, inFull, monthName, withUnit } from "../ui/format";
import { fieldName } from "../ui/words";
import { isRecordKind, RECORD_KINDS, type RecordKind } from "./kinds";
import type { Choices } from "./useChoices";

/** A creation has no `before`, and a deletion no `after`. */
export interface Change {
  kind: string;
  id: string;
  before?: object;
  after?: object;
  importId?: number;
  changedBy: string;
  changedAt: string;
}

/** A change as the log shows it: the kind of record, which one, and what became of it. */
interface ChangeWords {
  kind: string;
  which: string;
  what: string;
}

/** Each of these follows from another value, or is a second name for it. */
const IMPLIED =
  /^(correction|approximate|impliedTimeZone|deliveries\.roadFactor|outlook\.keeps\..*)$/;

/** The settings that are lists, with the fields of one row. */
const LISTS = [
  AGENCY_TYPES,
  FLEET,
  {
    path: "outlook.expectedSupply",
    title: "Your own figures for supply",
    fields: [
      { path: "month", label: "Month", type: "text" },
      { path: "foodType", label: "Food type", type: "text" },
      { path: "pounds", label: "Supply", type: "number", unit: "lb" },
    ] satisfies FormField[],
  },
];

export function wordsFor(change: Change, places: Choices): ChangeWords {
  const { title, fields, headings } = formOf(change, places);
  const fieldAt = (path: string) => fields.find((field) => field.path === path);
  const [was, is] = [change.before, change.after].map(
    (record) =>
      record &&
      new Map(
        leavesOf(change.kind === "settings" ? withStatedZone(record as Settings) : record)
          .filter(([path]) => !IMPLIED.test(path))
          .map(([path, value]) => [path, shown(path, value, fieldAt(path))]),
      ),
  );
  const labelOf = (path: string) =>
    headings[path] ?? fieldAt(path)?.fullLabel ?? fieldAt(path)?.label ?? fieldName(path);
  const values = is ?? was ?? new Map<string, string>();
  const naming = pathsThatName(change.kind, values);
  const names = naming.flatMap((path) => values.get(path) ?? []);
  const which =
    change.kind === "settings"
      ? "Settings"
      : names.join(change.kind === "distances" ? " to " : ", ") || change.id;

  if (was && is) {
    const changes = [...new Set([...was.keys(), ...is.keys()])]
      .filter((path) => was.get(path) !== is.get(path))
      .map(
        (path) =>
          `${labelOf(path)}: from ${was.get(path) ?? "nothing"} to ${is.get(path) ?? "nothing"}`,
      );
    return { kind: title, which, what: changes.join("; ") || "Saved, with no change to show" };
  }
  if (change.kind === "settings") return { kind: title, which, what: "Began with the usual ones" };
  const rest = [...values]
    .filter(([path]) => !naming.includes(path))
    .map(([path, value]) => `${labelOf(path)}: ${value}`);
  return { kind: title, which, what: `${is ? "Added" : "Deleted"}. ${rest.join("; ")}`.trim() };
}

/** The words of the record's form, and the shorter ones of its table. */
function formOf(
  { kind, before, after }: Change,
  places: Choices,
): { title: string; fields: FormField[]; headings: Record<string, string> } {
  if (isRecordKind(kind)) {
    const { title, fields, columns }: RecordKind = RECORD_KINDS[kind];
    const records = [after, before].filter((record) => record !== undefined);
    // A form sorts its choices, and agencies can be thousands.
    const named = records.map((record) => valueAt(record, "agency"));
    const agencies = places.agencies.filter(({ id }) => named.includes(id));
    return {
      title,
      fields: records.flatMap((record) => fields({ ...places, agencies }, record)),
      headings: columns,
    };
  }
  if (kind !== "settings") return { title: "Food bank", fields: [], headings: {} };
  const branches = places.branches.map((branch) => ({ ...branch, active: true }));
  return {
    title: "Food bank",
    fields: settingsFields(after as Settings, branches),
    headings: Object.fromEntries(LISTS.map(({ path, title }) => [path, title])),
  };
}

/** The values by which a person knows a record. */
function pathsThatName(kind: string, values: Map<string, string>): string[] {
  if (kind === "distances") return ["from", "to"];
  if (kind === "overrides") return ["agency", "kind", "foodType", "month"];
  if (!isRecordKind(kind) || RECORD_KINDS[kind].filter !== "entries") return ["name", "date"];
  const place = ["agency", "county", "source"].find((path) => values.has(path)) ?? "branch";
  return ["date", place, "foodType", "pounds"];
}

function leavesOf(record: object, prefix = ""): [path: string, value: unknown][] {
  return Object.entries(record).flatMap(([key, value]: [string, unknown]): [string, unknown][] => {
    if (value == null) return [];
    if (Array.isArray(value)) return value.length > 0 ? [[prefix + key, value]] : [];
    return typeof value === "object"
      ? leavesOf(value, `${prefix}${key}.`)
      : [[prefix + key, value]];
  });
}

function shown(path: string, value: unknown, field?: FormField): string {
  if (Array.isArray(value)) {
    const fields: FormField[] = LISTS.find((list) => list.path === path)?.fields ?? [];
    const row = (item: unknown) =>
      typeof item === "object" && item !== null
        ? leavesOf(item)
            .map(([key, part]) =>
              shown(
                key,
                part,
                fields.find((each) => each.path === key),
              ),
            )
            .join(", ")
        : (new Map(field?.among).get(String(item)) ?? String(item));
    return value.map(row).join(" and ");
  }
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number")
    return withUnit(inFull(field?.type === "percent" ? scaled(value, 100) : value), field?.unit);
  const text = String(value);
  if (field?.type === "date") return dateName(text);
  if (path === "month") return monthName(text);
  if (Array.isArray(field?.type)) return new Map(field.type).get(text) ?? text;
  return path === "foodType" ? capitalized(text) : text;
}
