import { useState } from "preact/hooks";

import { useAction } from "../api/useAction";
import { useBank } from "../shell/bank";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure } from "../ui/feedback";
import { count, counted } from "../ui/format";
import { FileTrial, ImportProgress } from "./FileTrial";
import { type Answer, type ImportKind, importPath, type ImportReport } from "./report";
import { storeFile } from "./sendFile";

/** Asks one file's questions, and stores it when the user says so. */
export function FileImport({
  kind,
  file,
  onClose,
}: {
  kind: ImportKind;
  file: File;
  onClose: (stored?: ImportReport) => void;
}) {
  const bank = useBank();
  const [answers, setAnswers] = useState<Answer[]>([]);
  const [isReady, setIsReady] = useState(false);
  const storing = useAction();
  const store = async () => onClose(await storeFile(bank.api(importPath(kind, answers)), file));
  return (
    <>
      <h3>{file.name}</h3>
      <FileTrial
        kind={kind}
        file={file}
        answers={answers}
        onAnswers={setAnswers}
        onReady={setIsReady}
      >
        {storing.busy && <ImportProgress verb="Storing" kind={kind} />}
        <Failure error={storing.error} />
        <form class="toolbar" onSubmit={submitting(storing, store)}>
          {isReady && <SubmitButton action={storing}>Import this file</SubmitButton>}
          <button type="button" onClick={() => onClose()}>
            Put it aside
          </button>
        </form>
      </FileTrial>
    </>
  );
}

/** What an import did, in a line. */
export function Imported({ report }: { report: ImportReport }) {
  const bank = useBank();
  return (
    <>
      {count(report.added)} added, {count(report.changed)} changed, {count(report.removed)} removed.{" "}
      {report.importId === undefined && report.unchanged > 0 && "All of it was stored already. "}
      {report.skippedRows.length > 0 && (
        <a download href={bank.api(`/imports/${report.importId}/skipped-rows`)}>
          Download the {counted(report.rejected, "skipped row")} to mend
        </a>
      )}
    </>
  );
}
