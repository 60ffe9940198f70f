import { timeZone } from "./clock";

/** Words a figure, with its unit. */
export type Words = (value: number) => string;

function formatter(options: Intl.NumberFormatOptions): Words {
  const format = new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options });
  return (value) => format.format(value).replace("-", "−");
}

export const count = formatter({ maximumFractionDigits: 0 });
export const decimal = formatter({ maximumFractionDigits: 4 });
export const inFull = formatter({ maximumFractionDigits: 8 });
export const dollars = formatter({ style: "currency", currency: "USD", maximumFractionDigits: 0 });
export const price = formatter({ style: "currency", currency: "USD", maximumFractionDigits: 2 });
export const rate = formatter({ style: "currency", currency: "USD", maximumFractionDigits: 4 });
export const percent = formatter({
  style: "percent",
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});
export const wholePercent = formatter({ style: "percent", maximumFractionDigits: 0 });
export const finePercent = formatter({
  style: "percent",
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});
export const compact = formatter({ notation: "compact", maximumSignificantDigits: 4 });
export const onePlace = formatter({ minimumFractionDigits: 1, maximumFractionDigits: 1 });

export const pounds: Words = (value) => `${count(value)}\u00a0lb`;
export const finePounds: Words = (value) => `${onePlace(value)}\u00a0lb`;
export const miles: Words = (value) => `${onePlace(value)}\u00a0mi`;

/** A difference between two fractions: 0.05 is 5 points. */
export const points: Words = (fraction) => {
  const text = finePercent(fraction).replace(/\.?0*%$/, "");
  return `${text}\u00a0${/^−?1$/.test(text) ? "point" : "points"}`;
};

export function signed(words: Words): Words {
  return (value) => (value > 0 && words(value) !== words(0) ? "+" : "") + words(value);
}

/** A missing figure is a dash, and never a zero. */
export function orDash(value: number | null | undefined, words: Words): string {
  return value == null ? "–" : words(value);
}

export function counted(number: number, one: string, many = `${one}s`): string {
  return `${count(number)} ${number === 1 ? one : many}`;
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function monthName(month: string, length: "long" | "short" = "long"): string {
  return new Date(`${month}-15T00:00`).toLocaleDateString("en-US", {
    month: length,
    year: "numeric",
  });
}

/** A day such as "2027-01-31", which is in no time zone. */
export function dateName(date: string): string {
  return new Date(`${date}T12:00`).toLocaleDateString("en-US", { dateStyle: "medium" });
}

/** A figure with the unit that its field has beside its label, such as "$ a mile". */
export function withUnit(figure: string, unit = ""): string {
  if (unit.startsWith("$")) return `$${figure}${unit.slice(1)}`;
  if (/^[%°]/.test(unit)) return figure + unit;
  return /^[a-z]/.test(unit) ? `${figure} ${unit}` : figure;
}

/** By the food bank's clock, which it names, since the reader may be elsewhere. */
export function timeOf(instant: string): string {
  return new Date(instant).toLocaleString("en-US", {
    timeZone: timeZone(),
    year: "numeric",
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
  });
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
