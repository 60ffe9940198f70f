import type { EditableOpening } from "../api/deliveries";
import { dateName } from "../ui/format";
import { clock, dateOf } from "./calendar";

export const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
export const WEEKS = ["1st", "2nd", "3rd", "4th", "5th", "last"];
export const MIDNIGHT = 24 * 60;

export function timeName(minutes: number): string {
  return minutes === MIDNIGHT ? "midnight" : clock(minutes).replace(/\s/, " ");
}

/** Why an opening cannot be saved, if it cannot. */
export function faultOf({ days, from, until }: EditableOpening): string | undefined {
  if (days.length === 0) return "Choose at least one day.";
  return from != null && until != null && until <= from
    ? `It ends at ${timeName(until)}, which is not after its start. Choose a later end.`
    : undefined;
}

/** Whether the openings could hold in every other week: they have one set of days, and no weeks. */
export function canAlternate(openings: EditableOpening[]): boolean {
  const daySets = new Set(openings.map(({ days }) => days.toSorted().join()));
  return daySets.size === 1 && openings.every(({ weeks }) => weeks.length === 0);
}

/** Why every other week cannot start on a date, if it cannot. */
export function faultOfStart(date: string, { days }: EditableOpening): string | undefined {
  return days.includes(dateOf(date).getDay() || 7)
    ? undefined
    : `${dateName(date)} is not on one of the days. Choose a date on which the agency receives.`;
}

/** The hours in the form in which the API says what it understood, and so reads back the same. */
export function hoursText(
  openings: EditableOpening[],
  closedOnHolidays: boolean,
  everyOtherWeekFrom = "",
): string {
  const alternate = everyOtherWeekFrom && `, every other week from ${dateName(everyOtherWeekFrom)}`;
  return (
    openings.map(openingText).join("; ") + alternate + (closedOnHolidays ? "; except holidays" : "")
  );
}

function openingText({ days, weeks, from, until, season }: EditableOpening): string {
  const start = from == null ? "" : timeName(from);
  const end = until == null ? "" : timeName(until);
  return [
    WEEKS.filter((_, index) => weeks.includes(index + 1)).join(" and "),
    DAYS.filter((_, index) => days.includes(index + 1)).join(", "),
    start && end ? `${start}–${end}` : start ? `from ${start}` : end && `until ${end}`,
    season,
  ]
    .filter(Boolean)
    .join(" ");
}
