import type { ApiError } from "../api/client";
import { Failure, Notice, Problems } from "./feedback";
import { Checkbox, type Choice, Input, Select } from "./inputs";
import { remarkOn } from "./problems";

/** One value of a record, and how a person edits it. */
export interface FormField {
  /** Where it is in the JSON, such as "capacity.dry". */
  path: string;
  label: string;
  /** For a label that says too little away from its group. */
  fullLabel?: string;
  type: "text" | "number" | "percent" | "date" | "flag" | "list" | Choice[];
  /** What a list can hold. */
  among?: Choice[];
  unit?: string;
  hint?: string;
  required?: boolean;
  /** For a number that the API would keep if it were left out. */
  clearsWhenEmpty?: boolean;
  /** For choices of "true", "false" and nothing. */
  isFlag?: boolean;
  /** The heading that it stands under. */
  group?: string;
}

/** What is typed in each field, by its path. */
export type FormValues = Record<string, string>;

export function valueAt(record: unknown, path: string): unknown {
  return path
    .split(".")
    .reduce((part, key) => (part as Record<string, unknown> | null | undefined)?.[key], record);
}

/** Without the noise that binary fractions leave, as in 0.07 × 100. */
export function scaled(value: number, factor: number): number {
  return Number((value * factor).toPrecision(14));
}

export function valuesOf(record: object, fields: FormField[]): FormValues {
  const typed = (field: FormField): string => {
    const value = valueAt(record, field.path);
    if (Array.isArray(value)) return listed(value as string[]);
    if (typeof value === "number")
      return String(field.type === "percent" ? scaled(value, 100) : value);
    return typeof value === "string" || typeof value === "boolean" ? String(value) : "";
  };
  return Object.fromEntries(fields.map((field) => [field.path, typed(field)]));
}

/** A list as a form holds it. No id has a line break. */
function listed(ids: string[]): string {
  return ids.toSorted().join("\n");
}

const itemsOf = (text: string) => (text === "" ? [] : text.split("\n"));

/** The fields in which the form differs from the record. */
export function changedPaths(record: object, fields: FormField[], values: FormValues): string[] {
  const stored = valuesOf(record, fields);
  return fields
    .filter(
      (field) =>
        String(parsed(field, values[field.path]?.trim() ?? "")) !==
        String(parsed(field, stored[field.path]?.trim() ?? "")),
    )
    .map((field) => field.path);
}

/** The record with the form's values. An empty choice or text is null; an empty number is left out. */
export function withValues(
  record: object,
  fields: FormField[],
  values: FormValues,
): Record<string, unknown> {
  const body = structuredClone(record) as Record<string, unknown>;
  for (const field of fields) {
    const keys = field.path.split(".");
    const last = keys.pop() ?? "";
    const holder = keys.reduce((part, key) => (part[key] ??= {}) as Record<string, unknown>, body);
    holder[last] = parsed(field, values[field.path]?.trim() ?? "");
  }
  return body;
}

function parsed(field: FormField, text: string): unknown {
  if (field.type === "flag" || (field.isFlag && text !== "")) return text === "true";
  if (field.type === "list") return itemsOf(text);
  if (field.clearsWhenEmpty && text === "") return null;
  if (field.type === "number") return text === "" ? undefined : Number(text);
  if (field.type === "percent") return text === "" ? undefined : scaled(Number(text), 0.01);
  return text === "" ? null : text;
}

interface Props {
  fields: FormField[];
  values: FormValues;
  onChange: (values: FormValues) => void;
  error?: ApiError;
  /** For someone who may not save. */
  readOnly?: boolean;
}

/** The fields by group, each with the problem that belongs to it. */
export function FormFields({ fields, values, onChange, error, readOnly }: Props) {
  const control = (field: FormField) => {
    const problem = error?.problems.find((each) => each.field === field.path);
    const value = values[field.path] ?? "";
    const set = (text: string) => onChange({ ...values, [field.path]: text });
    const shared = {
      ...field,
      value,
      onChange: set,
      readOnly,
      problem: problem && remarkOn(problem),
    };
    if (field.type === "flag")
      return (
        <Checkbox
          key={field.path}
          label={field.label}
          checked={value === "true"}
          disabled={readOnly}
          onChange={(on) => set(String(on))}
        />
      );
    if (field.type === "list")
      return field.among?.map(([id, label]) => (
        <Checkbox
          key={`${field.path} ${id}`}
          label={label}
          checked={itemsOf(value).includes(id)}
          disabled={readOnly}
          onChange={(on) =>
            set(listed([...itemsOf(value).filter((each) => each !== id), ...(on ? [id] : [])]))
          }
        />
      ));
    if (Array.isArray(field.type))
      return <Select key={field.path} {...shared} choices={field.type} />;
    return (
      <Input key={field.path} {...shared} type={field.type === "percent" ? "number" : field.type} />
    );
  };
  return (
    <>
      {[...new Set(fields.map((field) => field.group))].map((group) => (
        <fieldset key={group}>
          {group && <legend>{group}</legend>}
          <div class="fields">{fields.filter((field) => field.group === group).map(control)}</div>
        </fieldset>
      ))}
      <FormFailure
        error={error}
        isMarked={(path) =>
          fields.some(
            (field) => field.path === path && field.type !== "flag" && field.type !== "list",
          )
        }
      />
    </>
  );
}

/** Why a form was refused, but for the problems that are shown at their fields. */
export function FormFailure({
  error,
  isMarked,
}: {
  error?: ApiError;
  isMarked: (path: string) => boolean;
}) {
  if (!error?.problems.some(({ field }) => isMarked(field))) return <Failure error={error} />;
  const elsewhere = error.problems.filter(({ field }) => !isMarked(field));
  return (
    <Notice tone="bad">
      <p>Mend the marked fields, and save again.</p>
      {elsewhere.length > 0 && <Problems problems={elsewhere} />}
    </Notice>
  );
}
