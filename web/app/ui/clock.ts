/** The open food bank's time zone. Until one is open, the browser's is used. */
let zone: string | undefined;

export function setTimeZone(name: string): void {
  zone = isKnown(name) ? name : undefined;
}

export function timeZone(): string | undefined {
  return zone;
}

/** The food bank's date, like "2027-01-31". The server reckons it in the same way. */
export function today(now = new Date()): string {
  const parts = new Intl.DateTimeFormat("en-US", {
    timeZone: zone,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  }).formatToParts(now);
  return ["year", "month", "day"]
    .map((type) => parts.find((part) => part.type === type)?.value)
    .join("-");
}

export function thisMonth(): string {
  return today().slice(0, 7);
}

/** The server may know a zone that an older browser does not. */
function isKnown(name: string): boolean {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone: name });
    return true;
  } catch {
    return false;
  }
}
