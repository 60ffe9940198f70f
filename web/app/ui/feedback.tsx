import type { ComponentChildren } from "preact";
import { ApiError, type Problem } from "../api/client";
import type { Resource } from "../api/useResource";
import { count } from "./format";
import { sentenceOf } from "./problems";

const PROBLEMS_SHOWN = 8;

export function Waiting({ children = "Loading…" }: { children?: ComponentChildren }) {
  return (
    <p class="waiting" role="status">
      {children}
    </p>
  );
}

export function Notice({
  tone = "note",
  children,
}: {
  tone?: "note" | "good" | "warning" | "bad";
  children: ComponentChildren;
}) {
  return (
    <div
      class={`notice ${tone}`}
      role={tone === "bad" ? "alert" : tone === "good" ? "status" : undefined}
    >
      {children}
    </div>
  );
}

export function Problems({ problems }: { problems: Problem[] }) {
  return (
    <ul class="problems">
      {problems.slice(0, PROBLEMS_SHOWN).map((problem, index) => (
        <li key={index}>{sentenceOf(problem)}</li>
      ))}
      {problems.length > PROBLEMS_SHOWN && (
        <li>And {count(problems.length - PROBLEMS_SHOWN)} more.</li>
      )}
    </ul>
  );
}

export function Failure({ error, retry }: { error: ApiError | undefined; retry?: () => void }) {
  if (!error) return null;
  return (
    <Notice tone="bad">
      {error.problems.length > 0 ? <Problems problems={error.problems} /> : <p>{error.message}</p>}
      {retry && error.status !== 422 && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </Notice>
  );
}

/** Shows that something is loading, or why it did not, and then the thing itself. */
export function Loaded<T>({
  of,
  children,
}: {
  of: Resource<T>;
  children: (data: T) => ComponentChildren;
}) {
  return (
    <>
      <Failure error={of.error} retry={of.reload} />
      {of.data === undefined ? !of.error && <Waiting /> : children(of.data)}
    </>
  );
}

/** Stands where there is nothing yet, and says what to do next. */
export function Empty({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="card empty">
      <h2>{title}</h2>
      {children}
    </section>
  );
}
