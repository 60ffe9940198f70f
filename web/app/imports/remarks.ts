import type { ImportReport, RowProblem } from "./report";

export type Gathered = RowProblem & { rows: number[] };

const ROWS_LISTED = 4;
const DOUBTS_OF_A_KIND = 3;

/** One question stands once, however many rows raise it. */
export function gathered(problems: RowProblem[]): Gathered[] {
  return alike(problems, (problem) => JSON.stringify({ ...problem, row: undefined })).map(asOne);
}

/** Each kind of doubt, so that a rare one is not lost among many of another. Of many, the first stands for all. */
export function kindsOf(doubts: RowProblem[]): (Gathered & { more: number })[] {
  // A message names the row's own figures and places. The fix seldom does, and then in quotes.
  const kindOf = ({ column, fix }: RowProblem) => `${column} ${fix.replace(/".*"|\d+/g, "")}`;
  return alike(doubts, kindOf).flatMap((kind) =>
    kind.length > DOUBTS_OF_A_KIND
      ? [{ ...asOne(kind), more: kind.length - 1 }]
      : kind.map((doubt) => ({ ...asOne([doubt]), more: 0 })),
  );
}

export function rowsOf({ sheet, rows }: Gathered): string {
  const listed =
    rows.slice(0, ROWS_LISTED).join(", ") + (rows.length > ROWS_LISTED ? " and more" : "");
  return (sheet ? `${sheet}: ` : "") + (listed || "Whole file");
}

export function sentenceOf({ value, message }: RowProblem): string {
  return `${value ? `“${value}”` : "It"} ${message}.`;
}

/** What a problem suggests for a column that is not read: fields, or `skip`. Empty for any other problem. */
export function usesOffered(
  { column, fix }: RowProblem,
  columns: ImportReport["columns"],
): string[] {
  const isRead = columns.some(
    ({ header, position, field }) => field && (header === column || `#${position}` === column),
  );
  if (column === undefined || isRead) return [];
  return fix
    .split(`column=${column}:`)
    .slice(1)
    .flatMap((rest) => /^\w+(?:\.\w+)*/.exec(rest) ?? []);
}

type Some = [RowProblem, ...RowProblem[]];

function alike(problems: RowProblem[], keyOf: (problem: RowProblem) => string): Some[] {
  const groups = new Map<string, Some>();
  for (const problem of problems) {
    const group = groups.get(keyOf(problem));
    if (group) group.push(problem);
    else groups.set(keyOf(problem), [problem]);
  }
  return [...groups.values()];
}

function asOne(problems: Some): Gathered {
  return { ...problems[0], rows: problems.flatMap(({ row }) => row ?? []) };
}
