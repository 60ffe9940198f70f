import type { EditableOpening } from "../api/deliveries";
import { clock } from "./calendar";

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

/** The hours in the form in which the API says what it understood, and so reads back the same. */
export function hoursText(openings: EditableOpening[], closedOnHolidays: boolean): string {
  return [...openings.map(openingText), ...(closedOnHolidays ? ["except holidays"] : [])].join(
    "; ",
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
