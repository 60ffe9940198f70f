import { DEGREES, NAME, placeField } from "../data/fields";
import type { RecordKind } from "../data/kinds";
import type { FormField } from "../ui/form";

/** An id is chosen once, and cannot change. */
function idField(record: object, label: string): FormField[] {
  return "version" in record ? [] : [{ path: "id", label, type: "text", required: true }];
}

export const FOR_THE_DRIVER: FormField[] = [
  { path: "contact", label: "Whom the driver calls", type: "text" },
  { path: "notes", label: "Notes for the driver", type: "text" },
];

/** The records that only deliveries need. */
export const DELIVERY_KINDS = {
  trucks: {
    title: "Trucks",
    one: "truck",
    about: "Your own vehicles. Frozen and refrigerated food rides only on a refrigerated one.",
    filter: "none",
    blank: () => ({ refrigerated: true, active: true }),
    fields: ({ branches }, truck) => [
      ...idField(truck, "Name or number"),
      placeField("branch", "Branch", branches, branches.length > 1),
      { path: "pounds", label: "It carries", type: "number", unit: "lb", required: true },
      { path: "pallets", label: "Pallets", type: "number", hint: "Empty: no limit" },
      { path: "refrigerated", label: "Refrigerated", type: "flag" },
      {
        path: "active",
        label: "Active (one that is sold or laid up gets no routes)",
        type: "flag",
      },
      {
        path: "costPerMile",
        label: "A mile",
        type: "number",
        unit: "$",
        group: "What it costs",
        hint: "Empty: as in the settings",
      },
      { path: "costPerHour", label: "An hour", type: "number", unit: "$", group: "What it costs" },
      {
        path: "costPerDay",
        label: "A day that it runs",
        type: "number",
        unit: "$",
        group: "What it costs",
      },
      {
        path: "hours",
        label: "Hours",
        type: "text",
        group: "When it runs",
        hint: "Like Mon-Thu 7a-5p. Empty: the working hours",
      },
      {
        path: "maxHours",
        label: "Longest day",
        type: "number",
        unit: "hours",
        group: "When it runs",
      },
      {
        path: "maxTrips",
        label: "Trips a day, at most",
        type: "number",
        group: "When it runs",
        hint: "Empty: 3",
      },
      { path: "outFrom", label: "Out of service from", type: "date", group: "When it runs" },
      { path: "outUntil", label: "Out of service until", type: "date", group: "When it runs" },
    ],
    columns: {
      id: "Truck",
      branch: "Branch",
      pounds: "Carries",
      refrigerated: "Refrigerated",
      hours: "Hours",
      outFrom: "Out from",
      outUntil: "Out until",
      active: "Active",
    },
  },
  donors: {
    title: "Donors",
    one: "donor",
    about:
      "Stores and others at which your trucks collect. What you leave empty comes from the ledger’s entries in the donor’s name.",
    filter: "none",
    blank: () => ({ active: true }),
    fields: ({ branches }, donor) => [
      NAME,
      ...idField(donor, "Number or short name"),
      { path: "hours", label: "Pickup days", type: "text", hint: "Like Mon & Thu 9a-12p" },
      { path: "pounds", label: "Usual weight", type: "number", unit: "lb" },
      {
        path: "cold",
        label: "Needs a refrigerated truck",
        isFlag: true,
        type: [
          ["", "As the ledger shows"],
          ["true", "Yes"],
          ["false", "No"],
        ],
      },
      { path: "minutes", label: "A stop takes", type: "number", unit: "minutes" },
      placeField("branch", "Only this branch collects", branches),
      { path: "address", label: "Address", type: "text" },
      {
        path: "zip",
        label: "ZIP code",
        type: "text",
        hint: "With no coordinates, it sits at this code’s center",
      },
      ...DEGREES,
      ...FOR_THE_DRIVER,
      { path: "active", label: "Active (no truck calls at one that has stopped)", type: "flag" },
    ],
    columns: {
      name: "Name",
      address: "Address",
      hours: "Pickup days",
      pounds: "Usual weight",
      branch: "Branch",
      active: "Active",
    },
  },
  holidays: {
    title: "Holidays",
    one: "holiday",
    about:
      "Days on which no truck runs and no agency picks up. The working days of the week are in the settings.",
    filter: "none",
    blank: () => ({}),
    fields: () => [
      { path: "date", label: "Date", type: "date", required: true },
      { path: "name", label: "Name", type: "text" },
    ],
    columns: { date: "Date", name: "Name" },
  },
} satisfies Record<string, RecordKind>;
