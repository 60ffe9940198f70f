import type { ListSetting } from "./ListForm";

export const AGENCY_TYPES: ListSetting = {
  path: "agencyTypes",
  title: "Types of agency",
  about:
    "A kitchen’s guest takes a meal, and a pantry’s client takes a week’s groceries. Fairshare estimates each type’s pounds a person from your ledger. State a figure here to use your own.",
  one: "type",
  fields: [
    { path: "type", label: "Type", type: "text" },
    {
      path: "poundsPerPerson",
      label: "Pounds for type",
      type: "number",
      unit: "lb a person a month",
    },
  ],
  words: { add: "Add a type of agency", save: "Save the types", saved: "The types are saved." },
};

export const FLEET: ListSetting = {
  path: "parameters.fleet",
  title: "A fleet of several sizes",
  about:
    "List your sizes of truck, and each plan picks the cheapest mix for every haul. They then stand in place of the one truck size and shipping cost above.",
  one: "truck",
  fields: [
    { path: "id", label: "Name of truck", type: "text" },
    { path: "capacity", label: "Load of truck", type: "number", unit: "lb" },
    { path: "costPerMile", label: "Cost of truck", type: "number", unit: "$ a mile" },
  ],
  most: 6,
  words: { add: "Add a size of truck", save: "Save the fleet", saved: "The fleet is saved." },
};
