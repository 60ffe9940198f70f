const PLANS = /^(runs|months|schedules|outlook|reports\/(months|history))\b/;

/** Which of a food bank's routes a write to some other route can change. A write to a record can change any. */
const EFFECTS: Record<string, RegExp | undefined> = {
  runs: PLANS,
  approvals: PLANS,
  // Stands for a change that someone else has made.
  months: /^(runs|reports\/(runs|months|history))\b/,
  studies: /^(studies|reports\/studies)\b/,
  outlooks: /^(outlooks?|months)\b/,
  replays: /^replays\b/,
  schedules: /^(schedules|months|reports\/(schedules|months|history))\b/,
  members: /^members\b/,
  keys: /^keys\b/,
};

/** What a solve froze, and what is worked out from that alone. */
const FROZEN =
  /^(runs\/[^/]+\/(scenario|plan)|reports\/runs\/[^/]+\/(map|why|shipping|branches)|reports\/(outlooks|replays)\/)/;

const IN_A_BANK = /^\/api\/banks\/([^/?]+)\/(.+)/;

/** Whether a write to one path of the API can change what another path answers. */
export function affects(written: string, read: string): boolean {
  const [, bank, route = ""] = IN_A_BANK.exec(written) ?? [];
  const [, readBank, readRoute = ""] = IN_A_BANK.exec(read) ?? [];
  const kind = route === "kept-changes/trial" ? "runs" : (/^[\w-]+/.exec(route)?.[0] ?? "");
  // The list of food banks holds the user's role in each.
  if (readBank === undefined) return read.startsWith("/api/banks") && (!bank || kind === "members");
  const effect = Object.hasOwn(EFFECTS, kind) ? EFFECTS[kind] : undefined;
  return readBank === bank && !FROZEN.test(readRoute) && (effect?.test(readRoute) ?? true);
}
