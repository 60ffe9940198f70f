import type { ComponentChildren } from "preact";
import { CountiesToAdd } from "../agencies/CountiesToAdd";
import type { CountyToAdd } from "../api/agencies";
import type { Places } from "../shell/bank";
import { Table } from "../ui/Table";
import { Notice } from "../ui/feedback";
import { count, counted } from "../ui/format";
import { type Choice, Select } from "../ui/inputs";
import { Figures } from "../ui/panels";
import { OneValue } from "./OneValue";
import { MEANINGS, Question } from "./Question";
import { OneByOne, RowRemarks } from "./RowRemarks";
import { Totals } from "./Totals";
import type { Answer, ImportField, ImportReport, RowProblem } from "./report";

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

const ACTIONS = { ADD: "Add", CHANGE: "Change", REMOVE: "Remove" };
const ROWS_SHOWN = 20;
const ROWS_LISTED = 4;

const quoted = (text: string) => (text === "" ? "No word" : `“${text}”`);

export function ImportPreview({
  report,
  fields,
  places,
  answers,
  onAnswer,
  brief,
  children,
}: Props) {
  const pick = (
    parameter: string,
    text: string,
    choices: Choice[],
    value: string,
    header = text,
  ) => (
    <Select
      key={parameter + text}
      final
      label={header === text ? quoted(text) : `“${header}”, column ${text}`}
      value={value}
      choices={choices}
      onChange={(meaning) =>
        onAnswer({
          parameter,
          text,
          meaning,
          label: `${quoted(text)}: ${choices.find(([key]) => key === meaning)?.[1] ?? meaning}`,
        })
      }
    />
  );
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
  const removals = report.changes.filter((change) => change.action === "REMOVE");
  const others = report.changes.filter((change) => change.action !== "REMOVE");
  // Two columns with one header can only be told apart by their position.
  const nameOfColumn = ({ header, position }: ImportReport["columns"][number]) =>
    header && report.columns.filter((other) => other.header === header).length === 1
      ? header
      : `#${position}`;
  const columnChoices: Choice[] = [
    ["skip", "Not used"],
    ...fields.map((field): Choice => [field.name, field.header]),
  ];
  const words = Object.entries(MEANINGS).flatMap(([topic, choices]) =>
    Object.entries(report.meanings[topic] ?? {}).map(([text, meaning]) =>
      pick(topic, text, choices, meaning),
    ),
  );
  const reading = (
    <>
      {report.columns.length > 0 && (
        <fieldset>
          <legend>Columns</legend>
          <div class="fields">
            {report.columns.map((column) =>
              pick(
                "column",
                nameOfColumn(column),
                columnChoices,
                column.field ?? "skip",
                column.header,
              ),
            )}
          </div>
        </fieldset>
      )}
      <OneValue fields={fields} places={places} onAnswer={onAnswer} />
      {words.length > 0 && (
        <fieldset>
          <legend>What its words are taken for</legend>
          <div class="fields">{words}</div>
        </fieldset>
      )}
      {others.length > 0 && (
        <>
          <h3>{others.length > ROWS_SHOWN ? `The first ${ROWS_SHOWN} changes` : "The changes"}</h3>
          <Table
            label="Changes that the file would make"
            sortable={false}
            rows={others.slice(0, ROWS_SHOWN)}
            columns={[
              { title: "Row", value: (change) => change.row },
              {
                title: "Does",
                value: (change) =>
                  [
                    ACTIONS[change.action],
                    change.column,
                    change.column
                      ? ofPlace(change.id, places)
                      : (nameOf(change.id, places) ?? change.id),
                  ]
                    .filter(Boolean)
                    .join(" "),
              },
              { title: "Before", value: (change) => withNames(change.before, places) },
              { title: "After", prose: true, value: (change) => withNames(change.after, places) },
            ]}
          />
        </>
      )}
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
      {!report.valid && (
        <>
          <Notice tone="bad">
            This file cannot be imported yet. Answer the questions below, or mend the file and drop
            it again. Check too that it is taken for the right kind of file.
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
                cell: (problem) => (
                  <Question problem={problem} places={places} onAnswer={onAnswer} />
                ),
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
      )}
      <RowRemarks
        summary={`${counted(report.rejected, "bad row")} to skip`}
        remarks={report.skippedRows}
      />
      <RowRemarks
        summary={`${counted(report.doubts.length, "thing")} to check, now or after the import`}
        remarks={report.doubts}
      />
      {removals.length > 0 && (
        <>
          <h3>{counted(report.removed, "stored entry", "stored entries")} to remove</h3>
          <div class="scrolls">
            <Table
              label="Entries that the file would remove"
              sortable={false}
              rows={removals}
              columns={[
                {
                  title: "Entry",
                  prose: true,
                  value: (change) => withNames(change.before, places),
                },
              ]}
            />
          </div>
        </>
      )}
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

/** Rows of unknown agencies or donors are sound, and to skip them would lose their pounds. */
function offersToSkip({ rejected, added, changed, unchanged, problems }: ImportReport): boolean {
  const asksWhoTheyAre = problems.some(({ fix }) => /\bunknown(Agencies|Donors)=/.test(fix));
  return rejected > 0 && added + changed + unchanged > 0 && !asksWhoTheyAre;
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

function nameOf(id: string, { counties, branches, sources }: Places): string | undefined {
  return [...counties, ...branches, ...sources].find((place) => place.id === id)?.name;
}

function ofPlace(id: string, places: Places): string | undefined {
  const name = nameOf(id, places);
  return name && `of ${name}`;
}

/** The report describes a row as a list of values, in which places go by their ids. */
function withNames(values: string | undefined, places: Places): string | undefined {
  return values
    ?.split(", ")
    .map((value) => nameOf(value, places) ?? value.replace(/^[a-z]+[A-Z]\w* /, spelledOut))
    .join(", ");
}

/** "costPerMile" becomes "cost per mile". */
function spelledOut(field: string): string {
  return field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
