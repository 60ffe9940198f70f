import { useState } from "preact/hooks";
import { send } from "../api/client";
import { useAction } from "../api/useAction";
import { useBank } from "../shell/bank";
import { useUnsaved } from "../shell/unsaved";
import { SubmitButton, submitting } from "../ui/buttons";
import { Notice } from "../ui/feedback";
import { type FormField, FormFields } from "../ui/form";
import { Card } from "../ui/panels";

const NAME: FormField = {
  path: "name",
  label: "The food bank’s name",
  type: "text",
  required: true,
  hint: "Reports and statements carry it. Links stay as they are.",
};

export function NameForm() {
  const bank = useBank();
  const action = useAction();
  const [typed, setTyped] = useState<string>();
  const [saved, setSaved] = useState(false);
  const name = typed ?? bank.name;
  useUnsaved(!saved && name !== bank.name);

  async function rename() {
    await send("PUT", bank.api(""), { name: name.trim() });
    setSaved(true);
  }

  return (
    <Card title="Name">
      <form onSubmit={submitting(action, rename)}>
        <FormFields
          fields={[NAME]}
          values={{ name }}
          onChange={(values) => {
            setSaved(false);
            setTyped(values.name);
          }}
          error={action.error}
        />
        {saved && <Notice tone="good">The food bank is renamed.</Notice>}
        <SubmitButton action={action}>Rename</SubmitButton>
      </form>
    </Card>
  );
}
