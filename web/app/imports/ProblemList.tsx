import type { Places } from "../shell/bank";
import { Table } from "../ui/Table";
import { Notice } from "../ui/feedback";
import { ColumnQuestion } from "./ColumnQuestion";
import { Question } from "./Question";
import { OneByOne } from "./RowRemarks";
import { gathered, rowsOf, sentenceOf, usesOffered } from "./remarks";
import type { Answer, ImportField, ImportReport, RowProblem } from "./report";

interface Props {
  report: ImportReport;
  fields: ImportField[];
  places: Places;
  onAnswer: (answer: Answer) => void;
}

/** What stops a file, with a question wherever an answer would end that. */
export function ProblemList({ report, fields, places, onAnswer }: Props) {
  function questionOf(problem: RowProblem) {
    const offered = usesOffered(problem, report.columns);
    return offered.length > 0 ? (
      <ColumnQuestion problem={problem} offered={offered} fields={fields} onAnswer={onAnswer} />
    ) : (
      <Question problem={problem} places={places} onAnswer={onAnswer} />
    );
  }
  return (
    <>
      <Notice tone="bad">
        This file cannot be imported yet. Answer the questions below, or mend the file and drop it
        again. Check too that it is taken for the right kind of file.
      </Notice>
      <Table
        label="Problems"
        stacksOnAPhone
        rows={gathered(report.problems)}
        columns={[
          { title: "Rows", value: (problem) => problem.row, cell: rowsOf },
          { title: "Column", value: (problem) => problem.column },
          {
            title: "Problem",
            prose: true,
            value: sentenceOf,
          },
          {
            title: "What to do",
            prose: true,
            cell: questionOf,
          },
        ]}
      />
      {offersToSkip(report) && (
        <div class="narrow">
          <Question problem={{ fix: "badRows=" }} places={places} onAnswer={onAnswer} />
        </div>
      )}
      {(["agency", "donor", "program"] as const).map((topic) => (
        <OneByOne
          key={topic}
          topic={topic}
          unknown={report.unknown[topic]}
          places={places}
          onAnswer={onAnswer}
        />
      ))}
    </>
  );
}

/** Rows of unknown agencies, donors or programs are sound, and to skip them would lose their pounds. */
function offersToSkip({ rejected, added, changed, unchanged, problems }: ImportReport): boolean {
  const asksWhoTheyAre = problems.some(({ fix }) =>
    /\bunknown(Agencies|Donors|Programs)=/.test(fix),
  );
  return rejected > 0 && added + changed + unchanged > 0 && !asksWhoTheyAre;
}
