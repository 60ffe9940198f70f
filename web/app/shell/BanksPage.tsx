import { useContext, useState } from "preact/hooks";
import type { FoodBank } from "../api/records";
import { useAction } from "../api/useAction";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure } from "../ui/feedback";
import { Input } from "../ui/inputs";
import { Card } from "../ui/panels";
import { PageTitle } from "./Frame";
import { bankAdder } from "./newBank";
import { navigate } from "./router";
import { SESSION } from "./session";

export function BanksPage({ banks }: { banks: FoodBank[] }) {
  const [name, setName] = useState("");
  const action = useAction();
  const [add] = useState(bankAdder);
  const session = useContext(SESSION);

  async function create() {
    const bank = await add(name, banks);
    navigate(`/banks/${bank.id}/setup`);
  }

  return (
    <>
      <PageTitle title="Food banks" />
      <div class="columns">
        <Card title="Open one">
          {banks.length === 0 && (
            <p>
              {session.operator
                ? "There is none yet. Add the first."
                : `You have no role in any yet. Ask an admin of your food bank to add ${session.name ?? "you"}.`}
            </p>
          )}
          <ul class="link-list">
            {banks.map((bank) => (
              <li key={bank.id}>
                <a href={`/banks/${bank.id}`}>{bank.name}</a>
              </li>
            ))}
          </ul>
        </Card>
        {session.operator && (
          <Card title="Add a food bank">
            <form onSubmit={submitting(action, create)}>
              <Input label="Name" required value={name} onChange={setName} />
              <Failure error={action.error} />
              <SubmitButton action={action}>Add and set up</SubmitButton>
            </form>
          </Card>
        )}
      </div>
    </>
  );
}
