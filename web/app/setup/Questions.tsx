import { useRef, useState } from "preact/hooks";
import { refreshAfter } from "../api/cache";

import { useAction } from "../api/useAction";
import { RecordTable } from "../data/RecordTable";
import { FileTrial, ImportProgress } from "../imports/FileTrial";
import { IMPORT_KINDS, type ImportKind, importPath } from "../imports/report";
import { storeFile, UNCONFIRMED } from "../imports/sendFile";
import { type Places, useBank } from "../shell/bank";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure, Notice } from "../ui/feedback";
import { Badge, Card } from "../ui/panels";
import { CountyPicker } from "./CountyPicker";
import { needs, type Queued, waitsFor } from "./queue";

type Told = Queued & { kind: ImportKind };

interface Props {
  /** Those that are still to be imported, in order. */
  files: Queued[];
  places: Places;
  onChange: (number: number, part: Partial<Queued>) => void;
}

const LIST = new Intl.ListFormat("en-US");
const namesOf = (files: Queued[]) => LIST.format(files.map(({ file }) => file.name));

/** Asks together all that can be asked now: for places that no file brings, and about each file. */
export function Questions({ files, places, onChange }: Props) {
  const bank = useBank();
  const storing = useAction();
  const [stored, setStored] = useState<Told>();
  const told = files.filter((file): file is Told => file.kind !== undefined);
  const due = told.filter((file) => waitsFor(file, files).length === 0);
  const lacking = (kind: ImportKind) => needs(kind).filter((name) => places[name].length === 0);
  const lacked = due.flatMap(({ kind }) => lacking(kind));
  const ready = due.filter(({ isReady }) => isReady);
  const withBranches = due.filter(({ kind }) => needs(kind).includes("branches"));
  // The form stays once the first branch is there, since there may be more.
  const asksForBranches = useRef(false);
  asksForBranches.current ||= lacked.includes("branches") && !lacked.includes("counties");
  // A place that is added or renamed can answer a file's question, so the file is read again.
  const known = [...places.counties, ...places.branches, ...places.sources]
    .map(({ id, name }) => id + name)
    .join();

  async function store() {
    for (const each of ready) {
      setStored(each);
      const path = bank.api(importPath(each.kind, each.answers));
      const outcome = await storeFile(path, each.file);
      // The next files must see the places that this one has brought.
      await refreshAfter(path);
      onChange(each.number, { outcome });
    }
  }

  function questionsOf(each: Told) {
    const earlier = waitsFor(each, files);
    const [place] = lacking(each.kind);
    if (earlier.length > 0)
      return <p class="muted">It is read once you have imported {namesOf(earlier)}.</p>;
    if (place) return <p class="muted">It is read once you have added your {place} above.</p>;
    return (
      <FileTrial
        key={each.kind + known}
        brief
        kind={each.kind}
        file={each.file}
        answers={each.answers}
        onAnswers={(answers) => onChange(each.number, { answers })}
        onReady={(isReady) => onChange(each.number, { isReady })}
      />
    );
  }

  return (
    <>
      {lacked.includes("counties") && <CountyPicker />}
      {asksForBranches.current && withBranches.length > 0 && (
        <>
          <Notice>
            Add each of your warehouses. If they are named in {namesOf(withBranches)}, use the same
            names or codes.
          </Notice>
          <RecordTable name="branches" importView="/setup/files" />
        </>
      )}
      <Card title="Check and answer">
        {storing.busy && stored ? (
          <ImportProgress verb="Storing" kind={stored.kind} />
        ) : (
          told.map((each) => (
            <section key={each.number} class="file-questions">
              <h3>
                {each.file.name} <span class="muted">{IMPORT_KINDS[each.kind][0]}</span>{" "}
                {each.isReady && <Badge tone="good">Ready</Badge>}
              </h3>
              {questionsOf(each)}
            </section>
          ))
        )}
        {storing.error && (
          <p>
            {stored?.file.name}{" "}
            {storing.error === UNCONFIRMED ? "may have been imported." : "was not imported."}
          </p>
        )}
        <Failure error={storing.error} />
        {ready.length > 0 && (
          <form class="toolbar" onSubmit={submitting(storing, store)}>
            <SubmitButton action={storing}>
              Import{" "}
              {ready.length === 1 ? namesOf(ready) : `the ${ready.length} files that are ready`}
            </SubmitButton>
          </form>
        )}
      </Card>
    </>
  );
}
