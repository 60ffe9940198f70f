import { type Choice, Select } from "../ui/inputs";
import type { Answer, ImportField, RowProblem } from "./report";

interface Props {
  problem: RowProblem;
  /** What the problem suggests for its column. */
  offered: string[];
  fields: ImportField[];
  onAnswer: (answer: Answer) => void;
}

/** Asks about a column that is not read. Under Columns it shows as not used, which is no answer. */
export function ColumnQuestion({ problem: { column, fix }, offered, fields, onAnswer }: Props) {
  const usedAs = ({ name, header }: ImportField): Choice => [name, `Use it as ${header}`];
  const likely = fields.filter(({ name }) => offered.includes(name));
  const choices: Choice[] = [
    ...likely.map(usedAs),
    ["skip", "Leave it out"],
    ...fields.filter((field) => !likely.includes(field)).map(usedAs),
  ];
  return (
    <Select
      final
      label={`What about the column “${column}”?`}
      // With no field to suggest, the fix says what to do before the column is left out.
      hint={likely.length === 0 ? fix.replace(` with column=${column}:skip`, "") : undefined}
      value=""
      choices={[["", "Choose…"], ...choices]}
      onChange={(meaning) =>
        onAnswer({
          parameter: "column",
          text: column,
          meaning,
          label: `“${column}”: ${choices.find(([name]) => name === meaning)?.[1]}`,
        })
      }
    />
  );
}
