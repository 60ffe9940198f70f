import type { Program, ProgramKind } from "../api/records";
import { choicesOf } from "../shell/bank";
import { today } from "../ui/clock";
import { type FormField, valueAt } from "../ui/form";
import { PROGRAM_KIND_CHOICES } from "../ui/words";
import { NAME } from "./fields";
import type { RecordKind } from "./kinds";

export const PROGRAMS: RecordKind = {
  title: "Programs",
  one: "program",
  about:
    "Food that has rules of its own, such as TEFAP, senior boxes or store rescue. A ledger’s Program or Product Source column adds them. Food with no program is shared.",
  filter: "none",
  blank: () => ({ kind: "restricted", counts: true }),
  fields: ({ counties }) => [
    NAME,
    { path: "kind", label: "Kind", type: PROGRAM_KIND_CHOICES },
    { path: "counts", label: "Counts as food that a county and an agency have had", type: "flag" },
    ...counties.map(({ id, name }): FormField => ({
      path: `countyShares.${id}`,
      label: name,
      fullLabel: `Share of ${name}`,
      type: "number",
      unit: "%",
      group: "Each county’s share of restricted food (all empty: by need)",
    })),
  ],
  columns: { name: "Name", id: "Code", kind: "Kind", counts: "Counts" },
};

export const SURGES: RecordKind = {
  title: "Surges",
  one: "surge",
  about:
    "Some weeks of higher need, as after a hurricane or in a shutdown. Those counties get more, and their agencies’ ceilings rise. The extra pounds are not held against them later.",
  filter: "none",
  blank: () => ({ from: today(), factor: 2 }),
  fields: ({ counties }) => [
    { ...NAME, required: false, hint: "Like the storm’s" },
    { path: "from", label: "First day", type: "date", required: true },
    { path: "until", label: "Last day", type: "date", required: true },
    { path: "factor", label: "Need is", type: "number", unit: "times the usual", required: true },
    {
      path: "counties",
      label: "Counties",
      type: "list",
      among: choicesOf(counties),
      group: "In these counties",
    },
  ],
  columns: {
    name: "Name",
    counties: "Counties",
    from: "First day",
    until: "Last day",
    factor: "Need",
  },
};

const TAKE_AN_AGREEMENT: ProgramKind[] = ["restricted", "committed"];

/** An agency can be in TEFAP before any of that food is on record. */
export function agreementsField(programs: Program[], agency: object): FormField[] {
  const own = (valueAt(agency, "programs") ?? []) as string[];
  const among = choicesOf([
    ...programs.filter(({ id, kind }) => TAKE_AN_AGREEMENT.includes(kind) || own.includes(id)),
    ...own
      .filter((id) => !programs.some((program) => program.id === id))
      .map((id) => ({ id, name: id.toUpperCase() })),
  ]);
  return among.length === 0
    ? []
    : [
        {
          path: "programs",
          label: "Programs",
          type: "list",
          among,
          group: "The programs that it is in",
        },
      ];
}
