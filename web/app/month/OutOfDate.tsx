import type { ComponentChildren } from "preact";
import { withQuery } from "../api/client";
import type { MonthStatus } from "../api/planning";
import { useBank } from "../shell/bank";
import { Notice } from "../ui/feedback";

/** Warns, away from the month's own page, that the records no longer give the plan that stands. */
export function OutOfDate({
  status,
  children,
}: {
  status: MonthStatus;
  children?: ComponentChildren;
}) {
  const bank = useBank();
  const hasChanged = status.stale || (status.approvedRunId !== null && status.problems.length > 0);
  if (status.closed || !(hasChanged || status.newerRunId)) return null;
  return (
    <Notice tone="warning">
      {status.newerRunId
        ? "A newer plan differs from the approved one."
        : "The records have changed since this plan was made."}{" "}
      {children} <a href={withQuery(bank.view(""), { month: status.month })}>See what to do</a>
    </Notice>
  );
}
