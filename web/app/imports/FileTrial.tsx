import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { together, useResource } from "../api/useResource";
import { useBank, usePlaces } from "../shell/bank";
import { Failure, Loaded, Waiting } from "../ui/feedback";
import { counted } from "../ui/format";
import { ImportPreview } from "./ImportPreview";
import { Question } from "./Question";
import { useMeanings } from "./Remembered";
import {
  type Answer,
  type ImportField,
  type ImportKind,
  importPath,
  type ImportReport,
} from "./report";
import { NOT_SENT, tryFile } from "./sendFile";

interface Props {
  kind: ImportKind;
  file: File;
  answers: Answer[];
  onAnswers: (answers: Answer[]) => void;
  /** Hears whether the file can be stored with the answers as they stand. */
  onReady: (isReady: boolean) => void;
  /** Folds away what needs no answer, so that the next file's questions are near. */
  brief?: boolean;
  /** The buttons, which stand right under the verdict. */
  children?: ComponentChildren;
}

/** Shows what a file would do and what it asks, and tries it again after each answer. It stores nothing. */
export function FileTrial(props: Props) {
  // An answer that is forgotten or undone changes how the file is read, so it is tried again.
  return (
    <Loaded of={useMeanings()}>
      {(known) => <Trial key={JSON.stringify(known)} {...props} />}
    </Loaded>
  );
}

function Trial({ kind, file, answers, onAnswers, onReady, brief, children }: Props) {
  const bank = useBank();
  const trial = useResource<ImportReport>(bank.api(importPath(kind, answers)), {
    load: (address, signal) => tryFile(address, file, signal),
    once: true,
  });
  const context = together({
    places: usePlaces(),
    fields: useResource<ImportField[]>(bank.api(`/imports/${kind}/fields`)),
  });
  const isReady = context.data !== undefined && trial.data?.valid === true;
  const tell = useRef(onReady);
  tell.current = onReady;
  useLayoutEffect(() => {
    tell.current(isReady);
    return () => tell.current(false);
  }, [isReady]);
  const onAnswer = (answer: Answer) =>
    onAnswers([
      ...answers.filter((old) => old.parameter !== answer.parameter || old.text !== answer.text),
      answer,
    ]);

  return (
    <Loaded of={context}>
      {({ places, fields }) => (
        <>
          {answers.length > 0 && (
            <ul class="answers" aria-label="Your answers">
              {answers.map((answer) => (
                <li key={answer.label}>
                  {answer.label}{" "}
                  <button
                    type="button"
                    class="quiet"
                    onClick={() => onAnswers(answers.filter((other) => other !== answer))}
                  >
                    Take back
                  </button>
                </li>
              ))}
            </ul>
          )}
          {!trial.data && !trial.error && <ImportProgress verb="Reading" kind={kind} />}
          <Failure
            error={trial.error?.status === 0 ? NOT_SENT : trial.error}
            retry={
              trial.error?.status === 0 || trial.error?.status === 503 ? trial.reload : undefined
            }
          />
          {trial.error?.problems
            .filter((problem) => problem.fix.includes("encoding="))
            .map((problem) => (
              <Question key={problem.fix} problem={problem} places={places} onAnswer={onAnswer} />
            ))}
          {trial.error && children}
          {trial.data && (
            <ImportPreview
              report={trial.data}
              fields={fields}
              places={places}
              answers={answers}
              onAnswer={onAnswer}
              brief={brief}
            >
              {children}
            </ImportPreview>
          )}
        </>
      )}
    </Loaded>
  );
}

export function ImportProgress({ verb, kind }: { verb: string; kind: ImportKind }) {
  const running = useResource<{ kind: string; rows: number }[]>(useBank().api("/import-progress"), {
    againAfter: () => 1000,
  }).data?.find((each) => each.kind === kind);
  return (
    <Waiting>
      {verb} the file… {running && `${counted(running.rows, "row")} so far.`}
    </Waiting>
  );
}
