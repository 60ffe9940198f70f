import type { ComponentChildren } from "preact";
import { CountiesToAdd } from "../agencies/CountiesToAdd";
import type { CountyToAdd } from "../api/agencies";
import type { Places } from "../shell/bank";
import { Notice } from "../ui/feedback";
import { count, counted } from "../ui/format";
import { Figures } from "../ui/panels";
import { Changes, Removals } from "./Changes";
import { ProblemList } from "./ProblemList";
import { Reading } from "./Reading";
import { RowRemarks } from "./RowRemarks";
import { Totals } from "./Totals";
import type { Answer, ImportField, ImportReport } from "./report";

interface Props {
  report: ImportReport;
  fields: ImportField[];
  places: Places;
  answers: Answer[];
  onAnswer: (answer: Answer) => void;
  brief?: boolean;
  /** The buttons, which stand right under the verdict. */
  children: ComponentChildren;
}

export function ImportPreview({
  report,
  fields,
  places,
  answers,
  onAnswer,
  brief,
  children,
}: Props) {
  const addCounties = (counties: CountyToAdd[]) => {
    const earlier = answers
      .find((answer) => answer.parameter === "addCounties")
      ?.meaning.split(",");
    const ids = [...(earlier ?? []), ...counties.map((county) => county.id)];
    onAnswer({
      parameter: "addCounties",
      meaning: ids.join(),
      label: `Add ${counted(ids.length, "county", "counties")}`,
    });
    return Promise.resolve();
  };
  const reading = (
    <>
      <Reading report={report} fields={fields} places={places} onAnswer={onAnswer} />
      <Changes report={report} places={places} />
    </>
  );

  return (
    <>
      <Totals totals={report.totals} />
      <Figures items={countsOf(report)} />
      {report.notes
        .filter((note) => !/addCounties=|^To check: /.test(note))
        .map((note) => (
          <Notice key={note}>{note}</Notice>
        ))}
      {report.missingCounties.length > 0 && (
        <Notice tone="warning">
          The file has no figure for: {report.missingCounties.join(", ")}.
        </Notice>
      )}
      {!report.valid && <ProblemList report={report} places={places} onAnswer={onAnswer} />}
      <RowRemarks
        summary={`${counted(report.rejected, "bad row")} to skip`}
        remarks={report.skippedRows}
      />
      <RowRemarks
        summary={`${counted(report.doubts.length, "thing")} to check, now or after the import`}
        remarks={report.doubts}
      />
      <Removals report={report} places={places} />
      <CountiesToAdd counties={report.countiesToAdd} onAdd={addCounties} />
      {children}
      {brief ? (
        <details open={report.problems.some(({ fix }) => /\b(column|every)=/.test(fix))}>
          <summary>Its columns, words and changes</summary>
          {reading}
        </details>
      ) : (
        reading
      )}
    </>
  );
}

/** Noughts would bury the counts that matter. */
function countsOf(report: ImportReport): [string, string][] {
  const counts: [string, number][] = [
    ["Rows to add", report.added],
    ["To change", report.changed],
    ["To remove", report.removed],
    ["Stored already", report.unchanged],
    ["Left out", report.skipped],
    ["With problems", report.rejected],
  ];
  return counts
    .filter(([, rows], index) => rows > 0 || index === 0)
    .map(([name, rows]) => [name, count(rows)]);
}
