import { useState } from "preact/hooks";
import { send } from "../api/client";
import type { Settings } from "../api/records";
import { useAction } from "../api/useAction";
import { useBank } from "../shell/bank";
import { useUnsaved } from "../shell/unsaved";
import { SubmitButton, submitting } from "../ui/buttons";
import { Notice } from "../ui/feedback";
import {
  FormFailure,
  valueAt,
  valuesOf,
  withValues,
  type FormField,
  type FormValues,
} from "../ui/form";
import { Input } from "../ui/inputs";
import { Card } from "../ui/panels";
import { remarkOn } from "../ui/problems";

/** A setting that is a list of small records. */
export interface ListSetting {
  path: string;
  title: string;
  about: string;
  /** What one row is, as in "Remove truck 2". */
  one: string;
  /** Each label is followed by its row's number. */
  fields: (FormField & { type: "text" | "number" })[];
  most?: number;
  words: { add: string; save: string; saved: string };
}

export function ListForm({ settings, list }: { settings: Settings; list: ListSetting }) {
  const bank = useBank();
  const action = useAction();
  const mayEdit = bank.allows("planner");
  const [typed, setTyped] = useState<FormValues[]>();
  const [saved, setSaved] = useState(false);
  useUnsaved(!saved && typed !== undefined);
  const stored = (valueAt(settings, list.path) ?? []) as object[];
  const rows = typed ?? stored.map((row) => valuesOf(row, list.fields));
  const remarks = new Map(action.error?.problems.map((each) => [each.field, remarkOn(each)]));

  function edit(changed: FormValues[]) {
    setSaved(false);
    setTyped(changed);
  }

  async function save() {
    const records: object = rows.map((row) => withValues({}, list.fields, row));
    const change = list.path.split(".").reduceRight((part, key) => ({ [key]: part }), records);
    await send("PUT", bank.api("/settings"), { version: settings.version, ...change });
    setSaved(true);
  }

  return (
    <Card title={list.title}>
      <form onSubmit={submitting(action, save)}>
        <p>{list.about}</p>
        {rows.map((row, index) => (
          <div key={index} class="toolbar filters">
            {list.fields.map(({ path, label, unit, type }) => (
              <Input
                key={path}
                required
                readOnly={!mayEdit}
                problem={remarks.get(`${list.path}[${index}].${path}`)}
                label={`${label} ${index + 1}`}
                unit={unit}
                type={type}
                value={row[path] ?? ""}
                onChange={(value) => edit(rows.with(index, { ...row, [path]: value }))}
              />
            ))}
            {mayEdit && (
              <button type="button" onClick={() => edit(rows.toSpliced(index, 1))}>
                Remove {list.one} {index + 1}
              </button>
            )}
          </div>
        ))}
        {!mayEdit && rows.length === 0 && <p class="muted">There are none.</p>}
        <FormFailure error={action.error} isMarked={(path) => path.startsWith(`${list.path}[`)} />
        {saved && <Notice tone="good">{list.words.saved}</Notice>}
        <div class="toolbar">
          {mayEdit && rows.length !== list.most && (
            <button type="button" onClick={() => edit([...rows, {}])}>
              {list.words.add}
            </button>
          )}
          {typed && <SubmitButton action={action}>{list.words.save}</SubmitButton>}
        </div>
      </form>
    </Card>
  );
}
