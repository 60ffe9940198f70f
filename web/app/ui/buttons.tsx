import type { ComponentChildren } from "preact";
import { withQuery } from "../api/client";
import { type Action, useAction } from "../api/useAction";
import { Failure } from "./feedback";

interface ActionProps {
  work: () => Promise<unknown>;
  primary?: boolean;
  quiet?: boolean;
  children: ComponentChildren;
}

/** A button that shows its own wait and its own failure. */
export function ActionButton({ work, primary, quiet, children }: ActionProps) {
  const action = useAction();
  return (
    <>
      <button
        type="button"
        class={primary ? "primary" : quiet ? "quiet" : undefined}
        aria-busy={action.busy}
        onClick={() => action.busy || action.start(work)}
      >
        {children}
      </button>
      <Failure error={action.error} />
    </>
  );
}

export function SubmitButton({
  action,
  children,
}: {
  action: Action;
  children: ComponentChildren;
}) {
  return (
    <button class="primary" aria-busy={action.busy}>
      {children}
    </button>
  );
}

export function submitting(action: Action, work: () => Promise<unknown>): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    if (!action.busy) action.start(work);
  };
}

/** Links to a report as a workbook and as CSV. */
export function Downloads({ path, name, table }: { path: string; name: string; table?: string }) {
  return (
    <span class="downloads">
      <a download href={withQuery(path, { format: "xlsx" })} aria-label={`${name} for Excel`}>
        Excel
      </a>
      <a download href={withQuery(path, { format: "csv", table })} aria-label={`${name} as CSV`}>
        CSV
      </a>
    </span>
  );
}
