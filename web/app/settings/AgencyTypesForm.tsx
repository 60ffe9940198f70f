import { useState } from "preact/hooks";
import { send } from "../api/client";
import type { Settings } from "../api/records";
import { useAction } from "../api/useAction";
import { useBank } from "../shell/bank";
import { useUnsaved } from "../shell/unsaved";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure, Notice } from "../ui/feedback";
import { Input } from "../ui/inputs";
import { Card } from "../ui/panels";

interface TypedRow {
  type: string;
  pounds: string;
}

export function AgencyTypesForm({ settings }: { settings: Settings }) {
  const bank = useBank();
  const action = useAction();
  const [typed, setTyped] = useState<TypedRow[]>();
  const [saved, setSaved] = useState(false);
  useUnsaved(!saved && typed !== undefined);
  const rows =
    typed ??
    settings.agencyTypes.map(({ type, poundsPerPerson }) => ({
      type,
      pounds: String(poundsPerPerson),
    }));

  function edit(changed: TypedRow[]) {
    setSaved(false);
    setTyped(changed);
  }

  async function save() {
    const agencyTypes = rows.map(({ type, pounds }) => ({ type, poundsPerPerson: Number(pounds) }));
    await send("PUT", bank.api("/settings"), { version: settings.version, agencyTypes });
    setSaved(true);
  }

  return (
    <Card title="Types of agency">
      <form onSubmit={submitting(action, save)}>
        <p>
          A kitchen’s guest takes a meal, and a pantry’s client takes a week’s groceries. Fairshare
          estimates each type’s pounds a person from your ledger. State a figure here to use your
          own.
        </p>
        {rows.map((row, index) => (
          <div key={index} class="toolbar filters">
            <Input
              required
              label={`Type ${index + 1}`}
              type="text"
              value={row.type}
              onChange={(type) => edit(rows.with(index, { ...row, type }))}
            />
            <Input
              required
              label={`Pounds for type ${index + 1}`}
              unit="lb a person a month"
              type="number"
              value={row.pounds}
              onChange={(pounds) => edit(rows.with(index, { ...row, pounds }))}
            />
            <button type="button" onClick={() => edit(rows.toSpliced(index, 1))}>
              Remove type {index + 1}
            </button>
          </div>
        ))}
        <Failure error={action.error} />
        {saved && <Notice tone="good">The types are saved.</Notice>}
        <div class="toolbar">
          <button type="button" onClick={() => edit([...rows, { type: "", pounds: "" }])}>
            Add a type of agency
          </button>
          {typed && <SubmitButton action={action}>Save the types</SubmitButton>}
        </div>
      </form>
    </Card>
  );
}
