import { useState } from "preact/hooks";
import { PlacesInDoubt } from "../agencies/PlacesInDoubt";
import { withQuery } from "../api/client";
import { NEED_MEASURES, type Settings, type Site, type Stored } from "../api/records";
import { useAll, useResource } from "../api/useResource";
import { asBranch, choicesOf, useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { type ListProps, PagedTable } from "../ui/Paged";
import { type Column, Table } from "../ui/Table";
import { Loaded, Notice } from "../ui/feedback";
import { valueAt } from "../ui/form";
import { count, decimal, dollars, miles, pounds, withArticle, type Words } from "../ui/format";
import { Input, Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { MEASURE_NAMES } from "../ui/words";
import { RecordDialog } from "./RecordDialog";
import { RoadDistances } from "./RoadDistances";
import { RECORD_KINDS, type RecordKind, type RecordKindName } from "./kinds";
import { type Choices, useChoices } from "./useChoices";

const UNITS: Record<string, Words> = {
  lb: pounds,
  miles,
  "$ a month": dollars,
  "people a month": count,
  "times the usual": (factor) => `${decimal(factor)} times the usual`,
};

/** The newest count of each measure. */
const NEED_COLUMNS = NEED_MEASURES.map((measure): Column<Stored> => ({
  title: MEASURE_NAMES[measure],
  words: count,
  value: (county) => Object.values(valueAt(county, measure) as Record<string, number>).at(-1),
}));

/** One kind of record, to read, add to and edit. */
export function RecordTable({
  name,
  importView = "/data/import",
}: {
  name: RecordKindName;
  importView?: string;
}) {
  const bank = useBank();
  const kind: RecordKind = RECORD_KINDS[name];
  const places = useChoices(["agencies", "distributions", "overrides"].includes(name));
  const query = useQuery();
  const [editing, setEditing] = useState<Stored | "new">();
  const filter = Object.fromEntries(
    ["search", "from", "to", "place", "agency"].map((key) => [key, query.get(key)]),
  );
  const List = name === "agencies" ? WholeList : PagedTable<Stored>;
  const mayEdit = bank.allows("planner");
  const importLink = <a href={bank.view(`${importView}?kind=${name}`)}>import a file</a>;

  return (
    <Card
      title={kind.title}
      tools={
        mayEdit && (
          <button type="button" class="primary" onClick={() => setEditing("new")}>
            Add {withArticle(kind.one)}
          </button>
        )
      }
    >
      <p class="muted">
        {kind.about}{" "}
        {name === "counties" && mayEdit && (
          <a href={bank.view("/setup/counties")}>Pick US counties from a map.</a>
        )}
      </p>
      {name === "distributions" && <DistributionsNote />}
      {name === "agencies" && <PlacesInDoubt />}
      {name === "distances" && <RoadDistances />}
      <Loaded of={places}>
        {(known) => (
          <>
            <Filters kind={kind} places={known} />
            <List
              label={kind.title}
              path={withQuery(bank.api(`/${name}`), filter)}
              columns={[
                ...columnsOf(kind, known),
                ...(name === "counties" ? NEED_COLUMNS : []),
                {
                  title: mayEdit ? "Change" : "Details",
                  cell: (record) => (
                    <button type="button" class="quiet" onClick={() => setEditing(record)}>
                      {mayEdit ? "Edit" : "Show"}
                    </button>
                  ),
                },
              ]}
              empty={<>There are none here. {mayEdit && <>Add one, or {importLink}.</>}</>}
            />
            {editing && (
              <RecordDialog
                name={name}
                record={editing === "new" ? undefined : editing}
                places={known}
                onClose={() => setEditing(undefined)}
              />
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}

/** A list that is read whole, so that any column can sort it and a search needs no request. */
function WholeList({ path, label, columns, empty }: ListProps<Stored>) {
  const search = (useQuery().get("search") ?? "").trim().toLowerCase();
  return (
    <Loaded of={useAll<Stored & Site>(path.replace(/\?.*/, ""))}>
      {(all) => {
        const rows = all.filter(({ id, name }) => `${name} ${id}`.toLowerCase().includes(search));
        return rows.length === 0 ? (
          <p class="muted">{empty}</p>
        ) : (
          <Table<Stored> label={label} columns={columns} rows={rows} />
        );
      }}
    </Loaded>
  );
}

function DistributionsNote() {
  const note = useResource<Settings>(useBank().api("/settings")).data?.distributionsNote;
  return note ? <Notice tone="warning">{note}</Notice> : null;
}

function Filters({ kind, places }: { kind: RecordKind; places: Choices }) {
  const query = useQuery();
  const bind = (key: string) => ({
    value: query.get(key) ?? "",
    onChange: (value: string) => setQuery({ [key]: value, page: null }),
  });
  // While a year is being typed, the field holds dates such as 0020-06-01.
  const date = (key: string) => ({
    ...bind(key),
    onChange: (value: string) => /^(19[7-9]|20\d)\d-|^$/.test(value) && bind(key).onChange(value),
  });
  return (
    <div class="toolbar filters">
      {kind.filter === "name" && <Input label="Find by name" type="search" {...bind("search")} />}
      {kind.filter === "entries" && (
        <>
          <Input label="From" type="date" {...date("from")} />
          <Input label="To" type="date" {...date("to")} />
          <Select
            label="Place"
            choices={[
              ["", "All"],
              ...choicesOf([
                ...places.counties,
                ...places.sources,
                ...places.branches.map(asBranch),
              ]),
            ]}
            {...bind("place")}
          />
        </>
      )}
      {["entries", "agency"].includes(kind.filter) && places.agencies.length > 0 && (
        <Select
          label="Agency"
          choices={[["", "All"], ...choicesOf(places.agencies)]}
          {...bind("agency")}
        />
      )}
    </div>
  );
}

function columnsOf(kind: RecordKind, places: Choices): Column<Stored>[] {
  const fields = kind.fields(places, {});
  const isShown = (path: string) =>
    path !== "program" || fields.some((field) => field.path === path);
  return Object.entries(kind.columns)
    .filter(([path]) => isShown(path))
    .map(([path, title]) => {
      const field = fields.find((each) => each.path === path);
      const labels = new Map(Array.isArray(field?.type) ? field.type : field?.among);
      return {
        title,
        prose: field?.type === "list",
        words:
          field?.type === "number"
            ? (UNITS[field.unit ?? ""] ?? ((degrees) => `${decimal(degrees)}°`))
            : undefined,
        value: (record) => {
          const value = valueAt(record, path);
          if (typeof value === "boolean") return value ? "Yes" : "No";
          if (Array.isArray(value))
            return value.map((id: string) => labels.get(id) ?? id).join(", ");
          if (typeof value === "string") return labels.get(value) ?? value;
          return typeof value === "number" ? value : null;
        },
      };
    });
}
