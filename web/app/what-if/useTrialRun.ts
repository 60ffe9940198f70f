import { useCallback, useEffect, useState } from "preact/hooks";
import { ApiError, asApiError, send } from "../api/client";
import type { Run } from "../api/planning";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";

/** Long enough to finish typing a number. */
const PAUSE_MS = 600;

/**
 * Keeps one run going for the request, and its id in the address, so that a reload or a shared link
 * shows the same plan. A run that an edit has overtaken is canceled.
 */
export function useTrialRun(request: object | undefined) {
  const runs = useBank().api("/runs");
  const runId = useQuery().get("run");
  const [error, setError] = useState<ApiError>();
  const [round, setRound] = useState(0);
  const body = request && JSON.stringify(request);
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
      send<Run>("POST", runs, JSON.parse(body) as object).then(
        (run) => (overtaken ? cancel(run.id) : setQuery({ run: run.id })),
        (failure: unknown) => overtaken || setError(asApiError(failure)),
      );
    }, PAUSE_MS);
    return () => {
      overtaken = true;
      clearTimeout(timer);
    };
  }, [body, runId, runs, cancel, round]);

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
