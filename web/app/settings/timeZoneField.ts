import type { Settings } from "../api/records";
import type { FormField } from "../ui/form";
import type { Choice } from "../ui/inputs";

/** Its empty choice leaves the zone to the food bank's places. */
export function timeZoneField({ timeZone, impliedTimeZone }: Settings): FormField {
  // A browser lists some zones under older names than the server's.
  const zones = [...new Set(["UTC", timeZone, ...Intl.supportedValuesOf("timeZone")])].sort();
  const local = impliedTimeZone ? ` (${nameOf(impliedTimeZone)})` : "";
  return {
    path: "timeZone",
    label: "Time zone",
    type: [["", `Where you are${local}`], ...zones.map((zone): Choice => [zone, nameOf(zone)])],
    hint: "Unless you choose one, it is that of your warehouses",
    required: false,
  };
}

/** The settings as the form shows them, with no zone unless one is stated. */
export function withStatedZone(settings: Settings): object {
  return settings.impliedTimeZone ? { ...settings, timeZone: null } : settings;
}

function nameOf(zone: string): string {
  return zone.replaceAll("_", " ");
}
