import type { AgencyMonth } from "../api/agencies";
import { FOOD_TYPES, type FoodType } from "../api/records";
import type { Column } from "../ui/Table";
import { pounds, signed, wholePercent } from "../ui/format";

/** The part of its limits that its programs bring. The rest is shared food, which has a usual. */
export function fromPrograms({ byProgram }: AgencyMonth, only?: FoodType): number {
  return Object.values(byProgram)
    .flatMap((parts) => (only ? [only] : FOOD_TYPES).map((type) => parts[type] ?? 0))
    .reduce((sum, part) => sum + part, 0);
}

export const PROGRAMS: Column<AgencyMonth> = {
  title: "From programs",
  value: (agency) => fromPrograms(agency) || null,
  words: pounds,
};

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
