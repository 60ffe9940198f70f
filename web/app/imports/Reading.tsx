import type { Places } from "../shell/bank";
import { type Choice, Select } from "../ui/inputs";
import { OneValue } from "./OneValue";
import { MEANINGS } from "./Question";
import type { Answer, ImportField, ImportReport } from "./report";

interface Props {
  report: ImportReport;
  fields: ImportField[];
  places: Places;
  onAnswer: (answer: Answer) => void;
}

const quoted = (text: string) => (text === "" ? "No word" : `“${text}”`);

/** What a file's columns and words are taken for. Each can be corrected. */
export function Reading({ report, fields, places, onAnswer }: Props) {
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
  return (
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
    </>
  );
}
