import { send } from "../api/client";
import { hasPlan, isUnderWay, type Run } from "../api/planning";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";
import { Notice, Waiting } from "../ui/feedback";
import { counted } from "../ui/format";

/** How a run stands, for as long as it has nothing better to show. */
export function RunStatus({ run }: { run: Run }) {
  const bank = useBank();
  if (isUnderWay(run)) {
    return (
      <div class="card">
        <Waiting>
          {run.state === "QUEUED"
            ? "Waiting for a solver…"
            : `Looking for the best plan, for up to ${counted(run.timeLimitSeconds, "second")}…`}
        </Waiting>
        {run.progress && <p>A plan has been found, and a cheaper one may follow.</p>}
        {bank.allows("planner") && (
          <ActionButton work={() => send("POST", bank.api(`/runs/${run.id}/cancel`))}>
            Cancel
          </ActionButton>
        )}
      </div>
    );
  }
  if (run.planStatus === "INFEASIBLE")
    return <Notice tone="bad">No plan is possible. {run.reason}</Notice>;
  if (run.state === "FAILED")
    return (
      <Notice tone="bad">
        {run.reason} Ask for the plan again, and if that fails too, tell whoever runs Fairshare for
        you.
      </Notice>
    );
  if (!hasPlan(run))
    return <Notice tone="warning">This was canceled before it had a plan. {run.reason}</Notice>;
  if (run.state === "CANCELLED")
    return (
      <Notice tone="warning">
        The search was canceled, and this is the best plan that it had found.
      </Notice>
    );
  return null;
}
