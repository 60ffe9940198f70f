import type { Run } from "../api/planning";
import { useMonthStatus } from "../month/standing";
import { timeOf } from "../ui/format";
import { Badge } from "../ui/panels";
import { ApproveButton } from "./ApproveButton";

/** Says where a run stands among its month's plans, and offers to approve it if that can be done. */
export function Approval({ run }: { run: Run }) {
  const status = useMonthStatus(run).data;
  const stands = run.approvedAt !== undefined && !run.replaced;
  const isOlder = status !== undefined && status.latestRunId !== run.id;
  return (
    <span class="toolbar">
      {run.approvedAt && stands ? (
        <Badge tone="good">Approved {timeOf(run.approvedAt)}</Badge>
      ) : run.whatIf ? (
        <Badge tone="note">Only a trial</Badge>
      ) : (
        (run.replaced || isOlder) && <Badge tone="note">Replaced</Badge>
      )}
      {status && !status.closed && !stands && !run.whatIf && (
        <ApproveButton runs={[run.id]} primary={!isOlder} />
      )}
    </span>
  );
}
