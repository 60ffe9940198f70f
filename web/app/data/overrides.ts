import type { Choice } from "../ui/inputs";
import { FOOD_TYPE_CHOICES } from "../ui/words";
import { placeField, programField, withNumbers } from "./fields";
import type { RecordKind } from "./kinds";

export const OVERRIDES: RecordKind = {
  title: "Floors and fixed pounds",
  one: "override",
  about:
    "What you say of one agency’s pounds. A floor is the least that it gets, and fixed pounds are exactly what it gets in one month. A restart starts a dormant agency again. A stated capacity always holds.",
  filter: "agency",
  blank: () => ({ kind: "floor" }),
  fields: ({ agencies, programs }) => {
    const committed = programField(programs.filter(({ kind }) => kind === "committed"));
    return [
      placeField("agency", "Agency", withNumbers(agencies), true),
      {
        path: "kind",
        label: "Kind",
        type: [
          ["floor", "Floor"],
          ["fixed", "Fixed pounds"],
          ["restart", "Restart"],
          ...committed.map((): Choice => ["commitment", "Commitment of a program"]),
        ],
      },
      ...committed,
      {
        path: "foodType",
        label: "Food type",
        type: [["", "None"], ...FOOD_TYPE_CHOICES],
        hint: "A restart has none",
      },
      {
        path: "month",
        label: "Month",
        type: "text",
        hint: "Like 2026-07. Empty: every month, but this month for a restart",
      },
      { path: "pounds", label: "Weight", type: "number", unit: "lb", hint: "Empty for a restart" },
      {
        path: "reason",
        label: "Reason",
        type: "text",
        hint: "Needed for fixed pounds. It is printed on the agency’s statement, and viewers see it, even for a confidential agency",
      },
    ];
  },
  columns: {
    agency: "Agency",
    kind: "Kind",
    program: "Program",
    foodType: "Food type",
    month: "Month",
    pounds: "Weight",
    reason: "Reason",
  },
};
