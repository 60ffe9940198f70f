import type { Places } from "../shell/bank";
import { Table } from "../ui/Table";
import { Notice } from "../ui/feedback";
import { Question } from "./Question";
import { OneByOne } from "./RowRemarks";
import type { Answer, ImportReport, RowProblem } from "./report";

interface Props {
  report: ImportReport;
  places: Places;
  onAnswer: (answer: Answer) => void;
}

const ROWS_LISTED = 4;

/** What stops a file, with a question wherever an answer would end that. */
export function ProblemList({ report, places, onAnswer }: Props) {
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
            value: (problem) =>
              `${problem.value ? `“${problem.value}”` : "It"} ${problem.message}.`,
          },
          {
            title: "What to do",
            prose: true,
            cell: (problem) => <Question problem={problem} places={places} onAnswer={onAnswer} />,
          },
        ]}
      />
      {offersToSkip(report) && (
        <div class="narrow">
          <Question problem={{ fix: "badRows=" }} places={places} onAnswer={onAnswer} />
        </div>
      )}
      {(["agency", "donor"] as const).map((topic) => (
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

/** Rows of unknown agencies or donors are sound, and to skip them would lose their pounds. */
function offersToSkip({ rejected, added, changed, unchanged, problems }: ImportReport): boolean {
  const asksWhoTheyAre = problems.some(({ fix }) => /\bunknown(Agencies|Donors)=/.test(fix));
  return rejected > 0 && added + changed + unchanged > 0 && !asksWhoTheyAre;
}

type Gathered = RowProblem & { rows: number[] };

/** One question stands once, however many rows raise it. */
function gathered(problems: RowProblem[]): Gathered[] {
  const alike = new Map<string, Gathered>();
  for (const { row, ...problem } of problems) {
    const key = JSON.stringify(problem);
    const first = alike.get(key) ?? { ...problem, row, rows: [] };
    if (row !== undefined) first.rows.push(row);
    alike.set(key, first);
  }
  return [...alike.values()];
}

function rowsOf({ sheet, rows }: Gathered): string {
  const listed =
    rows.slice(0, ROWS_LISTED).join(", ") + (rows.length > ROWS_LISTED ? " and more" : "");
  return (sheet ? `${sheet}: ` : "") + (listed || "Whole file");
}
