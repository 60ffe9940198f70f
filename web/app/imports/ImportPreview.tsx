import type { ComponentChildren } from "preact";
import { CountiesToAdd } from "../agencies/CountiesToAdd";
import { MissingAgencies } from "../agencies/MissingAgencies";
import type { Places } from "../shell/bank";
import { Notice } from "../ui/feedback";
import { count, counted } from "../ui/format";
import { Figures } from "../ui/panels";
import { Changes } from "./Changes";
import { Doubts } from "./Doubts";
import { ProblemList } from "./ProblemList";
import { Reading } from "./Reading";
import { Remembered } from "./Remembered";
import { RowRemarks } from "./RowRemarks";
import { Totals } from "./Totals";
import "./imports.css";
import { usesOffered } from "./remarks";
import {
  addingCounties,
  type Answer,
  closingAgencies,
  type ImportField,
  type ImportReport,
} from "./report";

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

const FEW = 5;

/** Notes for programs, which the page has lists and buttons for. */
const SHOWN_OTHERWISE = /\b(addCounties|closeAgencies)=|^To check: /;

/** What a file would do. All that alters stored records stands above the buttons. */
export function ImportPreview({
  report,
  fields,
  places,
  answers,
  onAnswer,
  brief,
  children,
}: Props) {
  const reading = (
    <>
      <Reading report={report} fields={fields} places={places} onAnswer={onAnswer} />
      <Changes report={report} action="ADD" places={places} />
    </>
  );
  const isAnsweredInTheReading = report.problems.some(
    (problem) =>
      /\b(column|every)=/.test(problem.fix) && usesOffered(problem, report.columns).length === 0,
  );
  return (
    <>
      <Totals totals={report.totals} />
      <Figures items={countsOf(report)} />
      {report.notes
        .filter((note) => !SHOWN_OTHERWISE.test(note))
        .map((note) => (
          <Notice key={note}>{note}</Notice>
        ))}
      {report.missingCounties.length > 0 && (
        <Notice tone="warning">
          The file has no figure for: {report.missingCounties.join(", ")}.
        </Notice>
      )}
      {!report.valid && (
        <ProblemList report={report} fields={fields} places={places} onAnswer={onAnswer} />
      )}
      {report.remembered.length > 0 && (
        <details class="notice note" open={report.remembered.length <= FEW}>
          <summary>
            It is read with {counted(report.remembered.length, "answer")} from earlier files
          </summary>
          <Remembered meanings={report.remembered} />
        </details>
      )}
      <RowRemarks
        summary={`${counted(report.rejected, "bad row")} to skip`}
        remarks={report.skippedRows}
      />
      <Doubts doubts={report.doubts} />
      <Changes report={report} action="REMOVE" places={places} />
      <Changes report={report} action="CHANGE" places={places} />
      <MissingAgencies
        agencies={report.missingAgencies}
        onClose={(agencies) => onAnswer(closingAgencies(agencies, answers))}
      />
      <CountiesToAdd
        counties={report.countiesToAdd}
        onAdd={(counties) => {
          onAnswer(addingCounties(counties, answers));
          return Promise.resolve();
        }}
      />
      {children}
      {brief ? (
        <details open={isAnsweredInTheReading}>
          <summary>Its columns, words and new rows</summary>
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
