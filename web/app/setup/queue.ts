import type { Answer, ImportKind, ImportReport } from "../imports/report";

/** A file that was dropped. With no kind, the user has to say what it holds. */
export interface Queued {
  number: number;
  file: File;
  kind?: ImportKind;
  answers: Answer[];
  /** Whether its trial has found nothing more to ask. */
  isReady?: boolean;
  /** What its import did, or that it was put aside. */
  outcome?: ImportReport | "aside";
}

/** Each kind comes after those whose places its rows can name. */
const ORDER: ImportKind[] = [
  "counties",
  "branches",
  "sources",
  "programs",
  "agencies",
  "centroids",
  "need",
  "distances",
  "settings",
  "donors",
  "ledger",
  "donations",
  "distributions",
  "adjustments",
  "transfers",
  "stock",
  "trucks",
  "hours",
  "holidays",
  "overrides",
  "surges",
];

/** A list of agencies can add counties. */
const COUNTIES: ImportKind[] = ["counties", "agencies"];
const PLACES: ImportKind[] = [...COUNTIES, "branches", "sources"];
/** A ledger holds every kind of entry, so a later file may replace what it stores. */
const ENTRIES: ImportKind[] = [...PLACES, "programs", "settings", "donors", "ledger"];

/** The other kinds whose records decide what a file asks, and what it would do. */
const READS: Record<ImportKind, ImportKind[]> = {
  counties: [],
  branches: ["counties"],
  sources: ["counties"],
  programs: ["counties"],
  agencies: ["counties", "branches", "programs"],
  centroids: COUNTIES,
  need: COUNTIES,
  distances: PLACES,
  settings: ["branches"],
  donors: PLACES,
  ledger: ENTRIES,
  donations: ENTRIES,
  distributions: ENTRIES,
  adjustments: ENTRIES,
  transfers: ENTRIES,
  stock: ENTRIES,
  trucks: ["branches"],
  hours: ["agencies"],
  holidays: [],
  overrides: ["agencies", "programs"],
  surges: COUNTIES,
};

const WORDS_IN_A_NAME: Partial<Record<ImportKind, RegExp>> = {
  agencies: /agenc|partner|pantr|site/,
  branches: /branch|warehouse/,
  counties: /count(y|ies)/,
  distributions: /distribut|shipment/,
  donations: /donation|receipt/,
  stock: /stock|inventory/,
};

/** Where the headers suit several kinds, the file's name may tell. It never overrules them. */
export function kindOf(fileName: string, likely: ImportKind[]): ImportKind | undefined {
  const named = likely.filter((kind) =>
    (WORDS_IN_A_NAME[kind] ?? new RegExp(kind.replace(/s$/, ""))).test(fileName.toLowerCase()),
  );
  return [likely, named].find((kinds) => kinds.length === 1)?.[0];
}

/** Files of an unknown kind come first, since they may belong before the others. */
export function inOrder(files: Queued[]): Queued[] {
  const rank = ({ kind }: Queued) => (kind ? ORDER.indexOf(kind) : -1);
  return files.toSorted((a, b) => rank(a) - rank(b) || a.number - b.number);
}

/** The earlier files that must be imported before this one can be read. */
export function waitsFor(file: Queued, files: Queued[]): Queued[] {
  const queue = inOrder(files);
  return queue
    .slice(0, queue.indexOf(file))
    .filter(
      ({ kind, outcome }) =>
        !outcome && kind && file.kind && (kind === file.kind || READS[file.kind].includes(kind)),
    );
}

/** The places that a food bank must have before such a file can be read. */
export function needs(kind: ImportKind): ("counties" | "branches")[] {
  if (["need", "centroids", "surges"].includes(kind)) return ["counties"];
  return ORDER.indexOf(kind) >= ORDER.indexOf("ledger") &&
    !["hours", "holidays", "overrides"].includes(kind)
    ? ["counties", "branches"]
    : [];
}
