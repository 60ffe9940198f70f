import { withQuery } from "../api/client";
import type { Program } from "../api/records";
import type { KnownMonths } from "../api/reports";
import { useAll, useResource } from "../api/useResource";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { hrefWith, setQuery, useQuery } from "../shell/router";
import { monthName } from "../ui/format";
import { type Choice, Select } from "../ui/inputs";
import { Tabs } from "../ui/panels";
import { ProgramReport } from "./ProgramReport";
import { Scorecard } from "./Scorecard";

/** What a food bank is judged on: its meals for each person in need, and each program's books. */
export function ScorecardPage() {
  const bank = useBank();
  const query = useQuery();
  const to = query.get("to") ?? "";
  const months = useResource<KnownMonths>(bank.api("/reports/months")).data?.distributed ?? [];
  const programs = (useAll<Program>(bank.api("/programs")).data ?? []).filter(
    ({ kind }) => kind !== "shared",
  );
  const program = query.get("program");
  const pathOf = (report: string) => withQuery(bank.api(`/reports/history/${report}`), { to });
  return (
    <>
      <PageTitle title="Scorecard">
        <Select
          label="Twelve months to"
          value={to}
          choices={[
            ["", "The newest"],
            ...months.toReversed().map((month): Choice => [month, monthName(month)]),
          ]}
          onChange={(month) => setQuery({ to: month })}
        />
      </PageTitle>
      {programs.length > 0 && (
        <Tabs
          label="Reports"
          links={[
            { label: "All food", href: hrefWith({ program: null }), current: !program },
            ...programs.map(({ id, name }) => ({
              label: name,
              href: hrefWith({ program: id }),
              current: id === program,
            })),
          ]}
        />
      )}
      {program ? (
        <ProgramReport path={pathOf(`programs/${encodeURIComponent(program)}`)} />
      ) : (
        <Scorecard path={pathOf("scorecard")} />
      )}
    </>
  );
}
