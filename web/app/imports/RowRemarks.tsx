import type { Places } from "../shell/bank";
import { Table } from "../ui/Table";
import { count, counted } from "../ui/format";
import { Question } from "./Question";
import type { Answer, RowProblem, Unknown } from "./report";

const FEW = 5;

/** Rows that do not stop an import: those that it skips, or those that it takes in doubt. */
export function RowRemarks({ summary, remarks }: { summary: string; remarks: RowProblem[] }) {
  if (remarks.length === 0) return null;
  return (
    <details class="notice warning" open={remarks.length <= FEW}>
      <summary>{summary}</summary>
      <Table
        label={summary}
        stacksOnAPhone
        rows={remarks}
        columns={[
          { title: "Row", value: (remark) => remark.row },
          { title: "Column", value: (remark) => remark.column },
          {
            title: "Remark",
            prose: true,
            value: (remark) =>
              `${remark.value ? `“${remark.value}”` : "It"} ${remark.message}. ${remark.fix}`,
          },
        ]}
      />
    </details>
  );
}

interface Props {
  topic: "agency" | "donor" | "program";
  unknown?: Unknown[];
  places: Places;
  onAnswer: (answer: Answer) => void;
}

/** The agencies, donors or programs that are not on record, for an answer about any one of them. */
export function OneByOne({ topic, unknown = [], places, onAnswer }: Props) {
  if (unknown.length === 0) return null;
  const title = counted(
    unknown.length,
    `unknown ${topic}`,
    `unknown ${topic === "agency" ? "agencies" : `${topic}s`}`,
  );
  return (
    <details class="notice note" open={topic === "program"}>
      <summary>Answer one by one for the {title}</summary>
      <Table
        label={title}
        stacksOnAPhone
        rows={unknown}
        columns={[
          {
            title: "In the file",
            prose: true,
            value: ({ text, name }) => (name ? `${text}, ${name}` : text),
          },
          { title: "Rows", value: ({ rows }) => rows, words: count },
          {
            title: "Answer",
            prose: true,
            cell: ({ text }) => (
              <Question
                key={text}
                problem={{ value: text, fix: `${topic}=` }}
                places={places}
                onAnswer={onAnswer}
              />
            ),
          },
        ]}
      />
    </details>
  );
}
