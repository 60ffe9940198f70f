import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { send } from "../api/client";
import { hasPlan, isUnderWay, type Run } from "../api/planning";
import { type Resource, useResource } from "../api/useResource";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";
import { Notice, Waiting } from "../ui/feedback";
import { counted, dollars, finePercent } from "../ui/format";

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

/** A run, kept current by its event stream while it is under way. */
export function useRun(id: string): Resource<Run> {
  const path = useBank().api(`/runs/${encodeURIComponent(id)}`);
  const stored = useResource<Run>(path);
  const [live, setLive] = useState<Run>();
  const { reload } = stored;
  const follow = stored.data !== undefined && isUnderWay(stored.data);
  useEffect(() => {
    if (!follow) return;
    const stream = new EventSource(`${path}/events`);
    stream.onmessage = (event: MessageEvent<string>) => {
      const run = JSON.parse(event.data) as Run;
      setLive(run);
      if (!isUnderWay(run)) {
        stream.close();
        reload();
      }
    };
    // A stream that is refused is not opened again, so the run is also read now and then.
    const timer = setInterval(reload, 5000);
    return () => {
      stream.close();
      clearInterval(timer);
    };
  }, [path, follow, reload]);
  return follow && live?.id === id ? { ...stored, data: live } : stored;
}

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
        {run.progress && (
          <p>
            The best so far costs {dollars(run.progress.bestTotal)}. {proofOf(run.progress.gap)}
          </p>
        )}
        <ActionButton work={() => send("POST", bank.api(`/runs/${run.id}/cancel`))}>
          Cancel
        </ActionButton>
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
    return <Notice tone="warning">This was cancelled before it had a plan. {run.reason}</Notice>;
  if (run.planStatus === "FEASIBLE" && run.progress) {
    return (
      <Notice tone="warning">
        The search {run.state === "CANCELLED" ? "was cancelled" : "ran out of time"}, and this is
        the best plan that it had found. {proofOf(run.progress.gap)}
      </Notice>
    );
  }
  return null;
}

function proofOf(gap: number): string {
  return `A better one could save at most ${finePercent(gap)} of the transport cost.`;
}
