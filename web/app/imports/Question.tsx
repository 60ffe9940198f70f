import { useState } from "preact/hooks";
import { asBranch, choicesOf, type Places } from "../shell/bank";
import { type Choice, Input, Select } from "../ui/inputs";
import { FOOD_TYPE_CHOICES, PROGRAM_KIND_CHOICES } from "../ui/words";
import type { Answer, RowProblem } from "./report";

const SKIP: Choice = ["skip", "Leave those rows out"];

export const MEANINGS: Record<string, Choice[]> = {
  foodType: [...FOOD_TYPE_CHOICES, SKIP],
  program: [...PROGRAM_KIND_CHOICES, SKIP],
  entryType: [
    ["receipt", "A donation received"],
    ["shipment", "Food sent out"],
    ["agency-return", "Returned by an agency"],
    ["donor-return", "Returned to a donor"],
    ["stock", "A stock count"],
    ["adjustment", "A change of stock, as it is signed"],
    ["negative-adjustment", "A loss of stock"],
    ["transfer", "A transfer, negative where it starts"],
    ["transfer-in", "A transfer that arrives"],
    ["transfer-out", "A transfer that leaves"],
    SKIP,
  ],
};

/** The questions that a problem's fix can ask, by the query parameter that it names. */
const QUESTIONS: Record<string, { ask: string; choices?: Choice[] }> = {
  foodType: { ask: "Which food type is this?", choices: MEANINGS.foodType },
  entryType: { ask: "What kind of entry is this?", choices: MEANINGS.entryType },
  program: { ask: "How is this food planned?", choices: MEANINGS.program },
  unknownPrograms: {
    ask: "Answer for each code below, or for all at once",
    choices: PROGRAM_KIND_CHOICES,
  },
  place: { ask: "Which place is this?" },
  agency: { ask: "Which agency is this? Type its number." },
  donor: { ask: "Where does this donor give?" },
  unknownAgencies: {
    ask: "Import your agencies first, or choose for all of these",
    choices: [
      ["add", "Add them (the rows need a county)"],
      ["county", "Count the rows for their county alone"],
      SKIP,
    ],
  },
  unknownDonors: { ask: "Where do these donors give?" },
  badRows: {
    ask: "What about the bad rows?",
    choices: [["skip", "Skip them, and import the rest"]],
  },
  dateOrder: {
    ask: "How are dates written?",
    choices: [
      ["MDY", "Month first: 12/31/2026"],
      ["DMY", "Day first: 31/12/2026"],
    ],
  },
  decimalMark: {
    ask: "How are numbers written?",
    choices: [
      ["point", "Like 1,234.5"],
      ["comma", "Like 1.234,5"],
    ],
  },
  outgoing: {
    ask: "How is food that goes out written?",
    choices: [
      ["negative", "As a negative weight"],
      ["positive", "As a positive weight"],
    ],
  },
  overlap: {
    ask: "What about the entries that are stored?",
    choices: [
      ["add", "Keep them, and add this file’s"],
      ["replace", "Replace them with this file’s"],
    ],
  },
  missing: {
    ask: "Has your system deleted these entries?",
    choices: [
      ["remove", "Yes, remove them here too"],
      ["keep", "No, keep them"],
    ],
  },
  copies: {
    ask: "Is this the load that was typed in?",
    choices: [
      ["same", "Yes, count once"],
      ["separate", "No, count both"],
    ],
  },
  encoding: {
    ask: "How was the file saved?",
    choices: [
      ["UTF-8", "Unicode (UTF-8)"],
      ["windows-1252", "On Windows, Western"],
      ["windows-1251", "On Windows, Cyrillic"],
      ["UTF-16LE", "Unicode (UTF-16)"],
      ["MacRoman", "On an old Mac"],
    ],
  },
  sheet: { ask: "Which sheet? Type its name, or * for all." },
  year: { ask: "Which year is it?" },
  repeats: {
    ask: "Are these parts of one place?",
    choices: [["add", "Yes, add up the rows of each place"]],
  },
};

interface Props {
  problem: Pick<RowProblem, "value" | "fix">;
  places: Places;
  onAnswer: (answer: Answer) => void;
}

/** What to do about a problem: a question to answer here if it has one, or else its fix. */
export function Question({ problem, places, onAnswer }: Props) {
  const [typed, setTyped] = useState("");
  // The preview offers to skip bad rows once, below all of them.
  const fix = problem.fix.replace(" Or leave such rows out with badRows=skip.", "");
  const parameter = /\b(\w+)=/.exec(fix)?.[1] ?? "";
  const question = Object.hasOwn(QUESTIONS, parameter) ? QUESTIONS[parameter] : undefined;
  if (!question) return <>{inTheAppsWords(fix)}</>;

  const isBlank = problem.fix.includes("place=blank:");
  const isAboutAWord = ["place", "agency", "donor"].includes(parameter) || parameter in MEANINGS;
  const row = /\bcopies=(\d+):/.exec(fix)?.[1];
  const text = isAboutAWord ? (isBlank ? "blank" : (problem.value ?? "")) : row;
  const ask =
    parameter === "copies" && !row ? "Are they all the loads that were typed in?" : question.ask;
  const choices = isBlank
    ? choicesOf(places.sources)
    : (placesFor(parameter, places) ?? question.choices);
  const answer = (meaning: string) => {
    const words = choices?.find(([value]) => value === meaning)?.[1] ?? meaning;
    onAnswer({
      parameter,
      text,
      meaning,
      label: `${row ? `Row ${row}:` : text === undefined ? ask : `“${text}”:`} ${words}`,
    });
  };
  return choices ? (
    <Select
      final
      label={isBlank ? "Which source are such rows from?" : ask}
      value=""
      choices={[["", "Choose…"], ...choices]}
      onChange={answer}
    />
  ) : (
    <div class="toolbar">
      <Input label={ask} value={typed} onChange={setTyped} />
      <button type="button" onClick={() => typed && answer(typed)}>
        Answer
      </button>
    </div>
  );
}

function placesFor(
  parameter: string,
  { counties, sources, branches }: Places,
): Choice[] | undefined {
  if (parameter === "place")
    return [...choicesOf([...counties, ...sources, ...branches.map(asBranch)]), SKIP];
  if (parameter === "donor" || parameter === "unknownDonors")
    return [
      ["add", parameter === "donor" ? "Add it as a source" : "Add each as a source"],
      ...choicesOf(sources),
      ...choicesOf(counties),
      SKIP,
    ];
  return undefined;
}

/** Columns and values for the whole file have controls of their own. */
function inTheAppsWords(fix: string): string {
  return fix
    .replace(" A position such as #3 can stand for the header.", "")
    .replace(/,? (with )?column=.*?\.(?= |$)/g, " under Columns.")
    .replace(/,? with every=.*/, " under “One value for the whole file”.");
}
