import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { refreshAfter } from "../api/cache";
import { ApiError, post } from "../api/client";
import { useBank } from "../shell/bank";
import { Dialog } from "../ui/Dialog";
import { ActionButton } from "../ui/buttons";

/** Approves the plans that are on the screen, and asks first if they have been overtaken meanwhile. */
export function ApproveButton({
  runs,
  primary = true,
  children = "Approve",
}: {
  runs: string[];
  primary?: boolean;
  children?: ComponentChildren;
}) {
  const bank = useBank();
  const path = bank.api("/approvals");
  const [overtaken, setOvertaken] = useState<{ runIds: string[]; why: string }>();
  if (!bank.allows("planner")) return null;

  // Only now is the page read again, since that may take this button and its question away.
  function finish() {
    setOvertaken(undefined);
    void refreshAfter(path);
  }

  async function approve(runIds: string[], evenIfOvertaken: boolean) {
    try {
      await post(path, JSON.stringify({ runIds, evenIfOvertaken }));
      finish();
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.code === "OVERTAKEN")) throw failure;
      setOvertaken({ runIds, why: failure.message });
    }
  }

  return (
    <>
      <ActionButton primary={primary} work={() => approve(runs, false)}>
        {children}
      </ActionButton>
      {overtaken && (
        <Dialog title="Approve the older pounds?" onClose={finish}>
          <p>{overtaken.why} Nothing has been approved yet.</p>
          <div class="toolbar">
            <button type="button" class="primary" onClick={finish}>
              Not now
            </button>
            <ActionButton work={() => approve(overtaken.runIds, true)}>
              Approve the older pounds
            </ActionButton>
          </div>
        </Dialog>
      )}
    </>
  );
}
