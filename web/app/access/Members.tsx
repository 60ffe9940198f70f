import { useContext, useState } from "preact/hooks";
import { send } from "../api/client";
import { useAction } from "../api/useAction";
import { useAll } from "../api/useResource";
import type { Answered, Api } from "../api/types";
import { useBank } from "../shell/bank";
import { SESSION } from "../shell/session";
import { ConfirmButton } from "../ui/Dialog";
import { type Column, Table } from "../ui/Table";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure, Loaded, Notice } from "../ui/feedback";
import { capitalized } from "../ui/format";
import { Input, Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { ROLE_CHOICES } from "./roles";

type Member = Answered<Api["Member"], "boundAt">;

export function Members() {
  const bank = useBank();
  const { oidc, operator } = useContext(SESSION);
  const members = useAll<Member>(bank.api("/members"));
  const [email, setEmail] = useState("");
  const [role, setRole] = useState("planner");
  const action = useAction();
  const pathOf = (address: string) => bank.api(`/members/${encodeURIComponent(address.trim())}`);
  const admins = members.data?.filter((member) => member.role === "admin") ?? [];

  const columns: Column<Member>[] = [
    { title: "Email address", prose: true, value: (member) => member.email },
    { title: "Role", value: (member) => capitalized(member.role) },
    { title: "Has signed in", value: (member) => (member.boundAt ? "Yes" : "Not yet") },
    {
      title: "Remove",
      cell: (member) =>
        !operator && admins.length === 1 && admins[0] === member ? (
          "The only admin"
        ) : (
          <ConfirmButton
            label="Remove…"
            question={`Remove ${member.email}?`}
            yes="Remove them"
            work={() => send("DELETE", pathOf(member.email))}
          >
            <p>
              They lose their access to this food bank at once. If they have a new account with the
              same address, remove them and add them again.
            </p>
          </ConfirmButton>
        ),
    },
  ];
  return (
    <Card title="People">
      {!oidc && (
        <Notice>
          People can sign in once whoever runs Fairshare has connected it to your organization’s
          accounts.
        </Notice>
      )}
      <Loaded of={members}>
        {(all) =>
          all.length > 0 ? (
            <Table label="People" stacksOnAPhone rows={all} columns={columns} />
          ) : (
            <p class="muted">Nobody has a role yet. Add the first person.</p>
          )
        }
      </Loaded>
      <form
        class="toolbar"
        onSubmit={submitting(action, () =>
          send("PUT", pathOf(email), { role }).then(() => setEmail("")),
        )}
      >
        <Input label="Email address" required value={email} onChange={setEmail} />
        <Select label="Their role" value={role} choices={ROLE_CHOICES} onChange={setRole} />
        <SubmitButton action={action}>Add, or change the role</SubmitButton>
        <Failure error={action.error} />
      </form>
    </Card>
  );
}
