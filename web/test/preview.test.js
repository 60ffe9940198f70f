import { expect, test } from "vitest";
import { listOf } from "../app/imports/changeList";
import { gathered, kindsOf, rowsOf, usesOffered } from "../app/imports/remarks";
import { closingAgencies } from "../app/imports/report";

const PLACES = { counties: [{ id: "37183", name: "Wake" }], branches: [], sources: [] };

test("changes are listed apart from additions, all of them and by name", () => {
  const additions = Array.from({ length: 30 }, (_, row) => ({ action: "ADD", id: `P${row}` }));
  const report = {
    added: 31,
    changed: 2,
    changes: [
      ...additions,
      { action: "CHANGE", id: "A9", name: "Oak Pantry", column: "County", after: "37183" },
      { action: "CHANGE", id: "A9", name: "Oak Pantry", column: "People", after: "11" },
      { action: "CHANGE", id: "Z1", name: "Elm Kitchen", column: "People", after: "22" },
    ],
  };

  const changes = listOf(report, "CHANGE", PLACES);

  expect(changes.rows.map(({ name, after }) => `${name}: ${after}`)).toEqual([
    "Elm Kitchen: 22",
    "Oak Pantry: Wake",
    "Oak Pantry: 11",
  ]);
  expect(changes.unlisted).toBe(0);
  expect(listOf(report, "ADD", PLACES)).toMatchObject({ rows: { length: 30 }, unlisted: 1 });
});

test("entries with no number count one each, and a removal hides its stored id", () => {
  const entry = { action: "CHANGE", id: "" };
  const removal = { action: "REMOVE", id: "7f3a", before: "donation, 37183" };
  const report = { changed: 2, removed: 1, changes: [removal, { ...entry }, { ...entry }] };

  expect(listOf(report, "CHANGE", PLACES).unlisted).toBe(0);
  expect(listOf(report, "REMOVE", PLACES).rows).toEqual([{ name: "", before: "donation, Wake" }]);
});

test("places are named, but not a figure that equals a place's id", () => {
  const places = { ...PLACES, branches: [{ id: "10", name: "Main Street" }] };
  const report = {
    changes: [
      { action: "CHANGE", id: "A1", column: "People Served", before: "10" },
      { action: "CHANGE", id: "A1", column: "Branch", before: "10" },
      { action: "ADD", id: "A2", name: "Ash", after: "name Ash, county 37183, peopleServed 10" },
    ],
  };

  expect(listOf(report, "CHANGE", places).rows.map(({ before }) => before)).toEqual([
    "10",
    "Main Street",
  ]);
  expect(listOf(report, "ADD", places).rows[0].after).toBe("county Wake, people served 10");
});

test("a rare doubt is not lost among many of another kind", () => {
  const hours = Array.from({ length: 40 }, (_, row) => ({
    row,
    column: "Hours",
    fix: `Write "Mon ${row}" another way.`,
  }));
  const lone = { row: 41, column: "Name", message: "has no position", fix: "Give a ZIP code." };

  expect(kindsOf([...hours, lone]).map((kind) => [rowsOf(kind), kind.more])).toEqual([
    ["0, 1, 2, 3 and more", 39],
    ["41", 0],
  ]);
});

test("one question stands once", () => {
  const problems = [2, 3].map((row) => ({ row, value: "Bay 7", message: "is unknown", fix: "" }));

  expect(gathered([...problems, { message: "is empty", fix: "" }]).map(rowsOf)).toEqual([
    "2, 3",
    "Whole file",
  ]);
});

test("a problem with an unread column offers what its fix names, whatever the header holds", () => {
  const column = "Open: days (a.m.)";
  const fix = `Say so with column=${column}:capacity.dry, or leave it out with column=${column}:skip.`;

  expect(usesOffered({ column, fix }, [{ header: column, position: 2 }])).toEqual([
    "capacity.dry",
    "skip",
  ]);
  expect(usesOffered({ column: "#2", fix: "Use column=#2:skip." }, [])).toEqual(["skip"]);
  expect(usesOffered({ column, fix }, [{ header: column, field: "hours" }])).toEqual([]);
  expect(usesOffered({ fix: "Say which, with column=HEADER:pounds." }, [])).toEqual([]);
});

test("agencies that are chosen to be closed add to those chosen before", () => {
  const first = closingAgencies([{ id: "A1" }], []);

  expect(closingAgencies([{ id: "A2" }], [first])).toMatchObject({
    meaning: "A1,A2",
    label: "Close 2 agencies",
  });
  expect(closingAgencies("all", [first]).meaning).toBe("all");
});
