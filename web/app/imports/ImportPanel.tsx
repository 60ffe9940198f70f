import { useState } from "preact/hooks";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { Notice } from "../ui/feedback";
import { Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { DropZone } from "./DropZone";
import { FileImport, Imported } from "./FileImport";
import { IMPORT_KINDS, importKindOf, type ImportReport } from "./report";

interface DoneProps {
  name: string;
  report: ImportReport;
}

/** Says that a file is imported, until that import is undone. */
function Done({ name, report }: DoneProps) {
  const latest = useResource<{ items: Api["Import"][] }>(useBank().api("/imports")).data?.items;
  if (latest?.some(({ id, undoneAt }) => id === report.importId && undoneAt)) return null;
  return (
    <Notice tone="good">
      {name} is imported: <Imported report={report} />
    </Notice>
  );
}

export function ImportPanel() {
  const bank = useBank();
  const kind = importKindOf(useQuery().get("kind"));
  const [upload, setUpload] = useState<{ file: File; number: number }>();
  const [done, setDone] = useState<DoneProps>();
  return (
    <Card
      title="Import a file"
      tools={
        <span class="downloads">
          <a download href={bank.api(`/imports/${kind}/template`)}>
            Empty template (CSV)
          </a>
        </span>
      }
    >
      <div class="narrow">
        <Select
          label="The file holds"
          value={kind}
          hint={IMPORT_KINDS[kind][1]}
          choices={Object.entries(IMPORT_KINDS).map(([key, [title]]) => [key, title])}
          onChange={(chosen) => setQuery({ kind: chosen })}
        />
      </div>
      <DropZone
        onFiles={([file]) => {
          if (!file) return;
          setDone(undefined);
          setUpload({ file, number: (upload?.number ?? 0) + 1 });
        }}
      />
      {done && <Done {...done} />}
      {upload && (
        <FileImport
          key={`${kind}/${upload.number}`}
          kind={kind}
          file={upload.file}
          onClose={(report) => {
            setDone(report && { name: upload.file.name, report });
            setUpload(undefined);
          }}
        />
      )}
    </Card>
  );
}
