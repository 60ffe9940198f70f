import type { Column } from "../ui/Table";
import { pounds, signed, wholePercent } from "../ui/format";

/** The usual pounds, the proposed ones, and the change from one to the other. */
export function besideTheUsual<R>(
  usualOf: (row: R) => number | null,
  proposedOf: (row: R) => number,
): Column<R>[] {
  const changeOf = (row: R) => {
    const usual = usualOf(row);
    return usual ? proposedOf(row) / usual - 1 : null;
  };
  return [
    { title: "Usual", value: usualOf, words: pounds },
    { title: "Proposed", value: proposedOf, words: pounds },
    { title: "Change", value: changeOf, words: signed(wholePercent) },
  ];
}
