import type { Problem } from "../api/client";
import { counted } from "../ui/format";
import { sentenceOf } from "../ui/problems";

/** The one thing that a plan waits for, and the view in which to supply it. */
export interface Missing {
  sentence: string;
  button: string;
  view: string;
}

/** In the order in which a food bank would bring them. */
const KINDS: [field: RegExp, thing: (places: number) => Missing][] = [
  [
    /^counties$/,
    () => ({
      sentence: "Fairshare does not know your counties yet.",
      button: "Bring your files",
      view: "/setup",
    }),
  ],
  [
    /^branches$/,
    () => ({
      sentence: "Fairshare does not know where your warehouse is.",
      button: "Add a branch",
      view: "/setup/branches",
    }),
  ],
  [
    /^counties\/.*\.demand\./,
    (places) => ({
      sentence: `The number of people in need is missing for ${counted(places, "county", "counties")}.`,
      button: "Bring a file of people in need",
      view: "/setup",
    }),
  ],
  [
    /^counties\/.*\.capacity\./,
    (places) => ({
      sentence: `Past shipments are missing, so nothing shows how much ${counted(places, "county", "counties")} can take. Three months are enough.`,
      button: "Bring your ledger",
      view: "/setup",
    }),
  ],
  [
    /^branches\/.*\.capacity\./,
    (places) => ({
      sentence: `The ledger does not show how much ${counted(places, "branch", "branches")} can ship. Bring one that names the branch of each shipment, or state the capacities.`,
      button: "State the capacities",
      view: "/data/branches",
    }),
  ],
  [
    /^donations$/,
    () => ({
      sentence: "No donations are on record for this month.",
      button: "Bring your ledger",
      view: "/setup",
    }),
  ],
];

export function firstMissing(problems: Problem[]): Missing | undefined {
  for (const [field, thing] of KINDS) {
    const places = problems.filter((problem) => field.test(problem.field)).length;
    if (places > 0) return thing(places);
  }
  return (
    problems[0] && { sentence: sentenceOf(problems[0]), button: "Open the records", view: "/data" }
  );
}
