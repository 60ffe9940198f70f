import { expect, test } from "vitest";
import { changedPaths } from "../app/ui/form";

const FIELDS = [
  { path: "donor", type: "text" },
  { path: "pounds", type: "number" },
  { path: "correction", type: "flag" },
];

test("a form is unsaved only while a value differs from the record's", () => {
  const changed = (values) => changedPaths({ pounds: 5 }, FIELDS, values);

  expect(changed({ donor: " ", pounds: "5.0", correction: "false" })).toEqual([]);
  expect(changed({ donor: "A", pounds: "", correction: "true" })).toEqual([
    "donor",
    "pounds",
    "correction",
  ]);
});
