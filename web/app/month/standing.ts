import { useEffect } from "preact/hooks";
import { refreshAfter } from "../api/cache";
import type { MonthStanding, MonthStatus, Period } from "../api/planning";
import { type Resource, useResource } from "../api/useResource";
import { useBank } from "../shell/bank";

/** What each month's standing was when it was last read. */
const seen = new Map<string, string>();

/**
 * Where a month stands, as the server says. Fairshare replans by itself and other people are at work,
 * so this keeps looking, and has the page's reports read again when something has changed.
 */
export function useStanding(month: string | undefined): Resource<MonthStanding> {
  const bank = useBank();
  const path = month ? bank.api(`/months/${month}`) : null;
  const standing = useResource<MonthStanding>(path, { againAfter: pauseAfter });
  const state = standing.data && stateOf(standing.data);
  useEffect(() => {
    if (!path || !state) return;
    if ((seen.get(path) ?? state) !== state) void refreshAfter(path);
    seen.set(path, state);
  }, [path, state]);
  return standing;
}

export function useMonthStatus({ month, foodType }: Partial<Period>): Resource<MonthStatus> {
  const standing = useStanding(month);
  return { ...standing, data: standing.data?.foodTypes.find((each) => each.foodType === foodType) };
}

/** A report of a month's plans, which is read again until it has those that the server names. */
export function useReportOfThePlans<T>(
  month: string,
  report: Resource<T>,
  agrees: (report: T, status: MonthStatus) => boolean,
): Resource<T> {
  const { data: standing, reload: reloadStanding } = useStanding(month);
  const { data, reload } = report;
  const disagree = data && standing?.foodTypes.some((status) => !agrees(data, status));
  useEffect(() => {
    if (!disagree) return;
    const timer = setInterval(() => {
      reload();
      reloadStanding();
    }, 700);
    return () => clearInterval(timer);
  }, [disagree, reload, reloadStanding]);
  return report;
}

function pauseAfter({ phase, foodTypes }: MonthStanding): number {
  if (foodTypes.some((status) => status.pendingRunId)) return 1000;
  const awaitsTheReplanner = (status: MonthStatus) => status.stale && status.problems.length === 0;
  return phase !== "ENDED" && foodTypes.some(awaitsTheReplanner) ? 3000 : 10_000;
}

function stateOf({ revision, phase, foodTypes, nextStep }: MonthStanding): string {
  const runs = foodTypes.map((status) => [status.latestRunId, status.approvedRunId]);
  return JSON.stringify([revision, phase, runs, nextStep.action]);
}
