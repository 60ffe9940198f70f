import { useCallback, useEffect, useState } from "preact/hooks";
import { ApiError, asApiError, send } from "../api/client";
import type { Period, Run } from "../api/planning";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import type { Changes } from "./changes";

/** Long enough to finish typing a number. */
const PAUSE_MS = 600;

/**
 * Keeps one run going for the changes, and its id in the address, so that a reload or a shared link
 * shows the same plan. A run that an edit has overtaken is canceled.
 */
export function useTrialRun(period: Period, changes: Changes | undefined) {
  const bank = useBank();
  const runs = bank.api("/runs");
  // No record can say that nothing has gone out, so that trial is one of the paper's model.
  const path = changes?.wholeMonth ? runs : bank.api("/kept-changes/trial");
  const runId = useQuery().get("run");
  const [error, setError] = useState<ApiError>();
  const [round, setRound] = useState(0);
  const body = changes && JSON.stringify({ ...period, ...changes, whatIf: changes.wholeMonth });
  // If the cancel fails, the run only uses up its time limit.
  const cancel = useCallback(
    (id: string) =>
      void send("POST", `${runs}/${encodeURIComponent(id)}/cancel`).catch(() => undefined),
    [runs],
  );

  useEffect(() => {
    setError(undefined);
    if (!body || runId) return;
    let overtaken = false;
    const timer = setTimeout(() => {
      send<Run>("POST", path, JSON.parse(body) as object).then(
        (run) => (overtaken ? cancel(run.id) : setQuery({ run: run.id })),
        (failure: unknown) => overtaken || setError(asApiError(failure)),
      );
    }, PAUSE_MS);
    return () => {
      overtaken = true;
      clearTimeout(timer);
    };
  }, [body, runId, path, cancel, round]);

  return {
    runId,
    error,
    retry: () => setRound(round + 1),
    edit: (key: string, value: string) => {
      if (runId) cancel(runId);
      setQuery({ [key]: value, run: null });
    },
  };
}
