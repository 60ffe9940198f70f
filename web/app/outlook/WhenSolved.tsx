import type { ComponentChildren } from "preact";
import type { OutlookRun } from "../api/outlook";
import { isUnderWay } from "../api/planning";
import { useResource } from "../api/useResource";
import { useBank } from "../shell/bank";
import { Loaded, Notice, Waiting } from "../ui/feedback";

interface Props<R> {
  /** Such as "/replays/1234". Its report has the same path under "/reports". */
  path: string;
  waiting: string;
  children: (report: R, run: OutlookRun) => ComponentChildren;
}

/** Follows an outlook or a replay on the queue, and then shows its report. */
export function WhenSolved<R>({ path, waiting, children }: Props<R>) {
  const bank = useBank();
  const run = useResource<OutlookRun>(bank.api(path), {
    againAfter: (now) => isUnderWay(now) && 700,
  });
  const report = useResource<R>(
    run.data?.state === "SUCCEEDED" ? bank.api(`/reports${path}`) : null,
  );
  return (
    <Loaded of={run}>
      {(now) =>
        isUnderWay(now) ? (
          <Waiting>{waiting}</Waiting>
        ) : now.state === "SUCCEEDED" ? (
          <Loaded of={report}>{(loaded) => children(loaded, now)}</Loaded>
        ) : (
          <Notice tone="bad">{now.reason ?? "It was canceled."} Ask for it again.</Notice>
        )
      }
    </Loaded>
  );
}
