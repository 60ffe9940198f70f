import type { AgencyShare, Allocation } from "../api/agencies";
import { useResource } from "../api/useResource";
import { FromHistory } from "../plan/capacities";
import { useBank } from "../shell/bank";
import type { Column } from "../ui/Table";
import { Loaded } from "../ui/feedback";
import { count, percent, pounds } from "../ui/format";
import { Badge } from "../ui/panels";
import { AgencyTable } from "./AgencyTable";
import { NoAgencies, Notes } from "./Notes";

const BEFORE: Column<AgencyShare>[] = [
  {
    title: "People",
    value: (agency) => agency.weight,
    words: count,
    cell: (agency) =>
      `${agency.weightBasis === "PEOPLE_SERVED" ? "" : "about "}${count(agency.weight)}`,
  },
  { title: "Need", value: (agency) => agency.need, words: pounds },
];

const BAND: Column<AgencyShare>[] = [
  { title: "Usual", value: (agency) => agency.usual, words: pounds },
  { title: "Floor", value: (agency) => agency.floor, words: pounds },
  { title: "Ceiling", value: (agency) => agency.capacity, words: pounds },
];

const CAPACITY: Column<AgencyShare>[] = [
  {
    title: "Capacity",
    value: (agency) => agency.capacity,
    words: pounds,
    cell: ({ capacity, capacityFromHistory }) => (
      <>
        {capacityFromHistory && <FromHistory />} {capacity === null ? "No limit" : pounds(capacity)}
      </>
    ),
  },
];

const PLANNED: Column<AgencyShare> = {
  title: "Planned",
  value: (agency) => Math.round(agency.alreadyDelivered) + agency.pounds,
  words: pounds,
};

const ACCOUNT: Column<AgencyShare>[] = [
  { title: "Has had", value: (agency) => agency.had, words: pounds },
  { title: "Still to come", value: (agency) => agency.stillToCome, words: pounds },
];

const NEED_MET: Column<AgencyShare> = {
  title: "Need met",
  value: (agency) => agency.fill,
  words: percent,
  cell: ({ fill, full, ahead }) => (
    <>
      {(full || ahead) && <Badge tone="note">{full ? "full" : "ahead"}</Badge>}{" "}
      {fill === null ? "–" : percent(fill)}
    </>
  ),
};

/** What one plan gives each agency, and the figures that it came from. */
export function RunAllocation({ run }: { run: string }) {
  const path = useBank().api(`/reports/runs/${encodeURIComponent(run)}`);
  return (
    <Loaded of={useResource<Allocation>(`${path}/agencies`)}>
      {({ agencies, notes, programs }) =>
        agencies.length === 0 ? (
          <NoAgencies notes={notes} />
        ) : (
          <>
            <p>
              Within a county, every agency gets the same part of its need. One that is full gets
              less, and one that is ahead gets no more.
              {agencies.some((agency) => agency.standing) &&
                " Each stays between a floor and a ceiling around its usual pounds."}
              {programs.length > 0 &&
                " That is for its shared food, which goes first to those that the programs miss."}
            </p>
            <Notes notes={notes} />
            <AgencyTable
              label="Each agency’s pounds"
              agencies={agencies}
              statements={`${path}/statements`}
              columns={[
                ...BEFORE,
                ...(agencies.some((agency) => agency.standing) ? BAND : CAPACITY),
                ...programs.map(({ id, name }): Column<AgencyShare> => ({
                  title: name,
                  value: (agency) => agency.byProgram[id],
                  words: pounds,
                })),
                PLANNED,
                ...(agencies.some((agency) => agency.had > 0) ? ACCOUNT : []),
                NEED_MET,
              ]}
            />
          </>
        )
      }
    </Loaded>
  );
}
