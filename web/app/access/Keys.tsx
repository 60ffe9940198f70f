import { useState } from "preact/hooks";
import { send } from "../api/client";
import { useAction } from "../api/useAction";
import { useAll } from "../api/useResource";
import type { Answered, Api } from "../api/types";
import { useBank } from "../shell/bank";
import { ConfirmButton } from "../ui/Dialog";
import { type Column, Table } from "../ui/Table";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure, Loaded, Notice } from "../ui/feedback";
import { capitalized, timeOf } from "../ui/format";
import { Input, Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { ROLE_CHOICES } from "./roles";

type ApiKey = Answered<Api["ApiKey"], "revokedAt" | "revokedBy" | "lastUsedAt">;

export function Keys() {
  const bank = useBank();
  const keys = useAll<ApiKey>(bank.api("/keys"));
  const [name, setName] = useState("");
  const [role, setRole] = useState("planner");
  const [made, setMade] = useState<ApiKey>();
  const action = useAction();

  async function make() {
    setMade(await send<ApiKey>("POST", bank.api("/keys"), { name, role }));
    setName("");
  }

  const columns: Column<ApiKey>[] = [
    { title: "Name", value: (key) => key.name },
    { title: "Role", value: (key) => capitalized(key.role) },
    { title: "Made", value: (key) => key.createdAt, cell: (key) => timeOf(key.createdAt) },
    {
      title: "Revoke",
      cell: (key) =>
        key.revokedAt ? (
          `Revoked ${timeOf(key.revokedAt)}`
        ) : (
          <ConfirmButton
            label="Revoke…"
            question={`Revoke ${key.name}?`}
            yes="Revoke it"
            work={() => send("DELETE", bank.api(`/keys/${key.id}`))}
          >
            <p>Any program that uses it stops working at once.</p>
          </ConfirmButton>
        ),
    },
  ];
  return (
    <Card title="Keys for programs">
      <p class="muted">
        A key lets a program, such as your inventory system, use{" "}
        <a href="/api/openapi.json">the API</a> for this food bank alone.
      </p>
      <Loaded of={keys}>
        {(all) => all.length > 0 && <Table label="Keys" rows={all} columns={columns} />}
      </Loaded>
      {made && (
        <Notice tone="good">
          Copy the key for {made.name} now. It is not shown again: <code>{made.key}</code>
        </Notice>
      )}
      <form class="toolbar" onSubmit={submitting(action, make)}>
        <Input label="What the key is for" required value={name} onChange={setName} />
        <Select label="Its role" value={role} choices={ROLE_CHOICES} onChange={setRole} />
        <SubmitButton action={action}>Make a key</SubmitButton>
        <Failure error={action.error} />
      </form>
    </Card>
  );
}
