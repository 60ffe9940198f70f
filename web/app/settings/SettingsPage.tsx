import { useState } from "preact/hooks";
import { send } from "../api/client";
import type { Settings, Site } from "../api/records";
import { useAction } from "../api/useAction";
import { together, useAll, useResource } from "../api/useResource";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { useUnsaved } from "../shell/unsaved";
import { SubmitButton, submitting } from "../ui/buttons";
import { Loaded, Notice } from "../ui/feedback";
import { type FormField, FormFields, type FormValues, valuesOf, withValues } from "../ui/form";
import { ListForm } from "./ListForm";
import { NameForm } from "./NameForm";
import { settingsFields } from "./fields";
import { AGENCY_TYPES, FLEET } from "./lists";
import { withStatedZone } from "./timeZoneField";

export function SettingsPage() {
  const bank = useBank();
  const both = together({
    settings: useResource<Settings>(bank.api("/settings")),
    branches: useAll<Site>(bank.api("/branches")),
  });
  return (
    <>
      <PageTitle title="Settings" />
      {!bank.allows("planner") && <Notice>Only a planner can change the settings.</Notice>}
      <Loaded of={both}>
        {({ settings, branches }) => (
          <>
            <SettingsForm settings={settings} fields={settingsFields(settings, branches)} />
            <ListForm settings={settings} list={AGENCY_TYPES} />
            <ListForm settings={settings} list={FLEET} />
            {bank.allows("admin") && <NameForm />}
          </>
        )}
      </Loaded>
    </>
  );
}

function SettingsForm({ settings, fields }: { settings: Settings; fields: FormField[] }) {
  const bank = useBank();
  const action = useAction();
  const mayEdit = bank.allows("planner");
  // Only what was typed is held, so a change by someone else to another setting shows and stays.
  const [typed, setTyped] = useState<FormValues>({});
  const [saved, setSaved] = useState(false);
  const stored = valuesOf(withStatedZone(settings), fields);
  useUnsaved(!saved && Object.keys(typed).length > 0);

  async function save() {
    const changed = fields.filter((field) => field.path in typed);
    await send(
      "PUT",
      bank.api("/settings"),
      withValues({ version: settings.version }, changed, typed),
    );
    setSaved(true);
  }

  function edit(values: FormValues) {
    setSaved(false);
    setTyped(
      Object.fromEntries(Object.entries(values).filter(([path, value]) => value !== stored[path])),
    );
  }

  return (
    <form class="card" onSubmit={submitting(action, save)}>
      <FormFields
        fields={fields}
        values={{ ...stored, ...typed }}
        onChange={edit}
        readOnly={!mayEdit}
        error={action.error}
      />
      {saved && (
        <Notice tone="good">
          Saved. This month and later ones are planned again by themselves.
        </Notice>
      )}
      {mayEdit && <SubmitButton action={action}>Save the settings</SubmitButton>}
    </form>
  );
}
