import type { ComponentChildren } from "preact";
import { send } from "../api/client";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";

export function ApproveButton({
  run,
  children = "Approve",
}: {
  run: string;
  children?: ComponentChildren;
}) {
  const bank = useBank();
  if (!bank.allows("planner")) return null;
  return (
    <ActionButton primary work={() => send("POST", bank.api(`/runs/${run}/approve`))}>
      {children}
    </ActionButton>
  );
}
