import { useState } from "preact/hooks";
import { withQuery } from "../api/client";
import { isUnderWay, type Run } from "../api/planning";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { PagedTable } from "../ui/Paged";
import type { Column } from "../ui/Table";
import { capitalized, monthName, timeOf } from "../ui/format";
import { Checkbox, Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { FOOD_TYPE_CHOICES, STATE_NAMES } from "../ui/words";

export function RunsPage() {
  const bank = useBank();
  const query = useQuery();
  const [chosen, setChosen] = useState<Run[]>([]);
  const [before, after] = chosen.toSorted((a, b) => a.createdAt.localeCompare(b.createdAt));
  const toggle = (run: Run, on: boolean) =>
    setChosen([...chosen.filter((other) => other.id !== run.id), ...(on ? [run] : [])].slice(-2));
  const filter = { foodType: query.get("ofType") ?? "", state: query.get("state") ?? "" };

  const columns: Column<Run>[] = [
    {
      title: "Asked for",
      value: (run) => run.createdAt,
      cell: (run) => <a href={bank.view(`/plan/${run.id}`)}>{timeOf(run.createdAt)}</a>,
    },
    {
      title: "Month",
      value: (run) => run.month,
      cell: (run) => (run.month ? monthName(run.month) : "–"),
    },
    { title: "Food type", value: (run) => run.foodType && capitalized(run.foodType) },
    {
      title: "Kind",
      value: (run) =>
        run.whatIf ? "What if" : run.createdBy === "replanner" ? "Automatic" : "On request",
    },
    {
      title: "State",
      value: (run) =>
        run.planStatus === "INFEASIBLE" ? "No plan is possible" : STATE_NAMES[run.state],
    },
    { title: "What changed", prose: true, value: (run) => run.changes && capitalized(run.changes) },
    {
      title: "Approved",
      value: (run) => run.approvedAt,
      cell: (run) => (run.replaced ? "Replaced" : run.approvedAt ? timeOf(run.approvedAt) : "–"),
    },
    {
      title: "Compare",
      cell: (run) =>
        run.planStatus && (
          <Checkbox
            label="Choose"
            checked={chosen.some((other) => other.id === run.id)}
            onChange={(on) => toggle(run, on)}
          />
        ),
    },
  ];
  return (
    <>
      <PageTitle title="History">
        <Select
          label="Food type"
          value={filter.foodType}
          choices={[["", "All"], ...FOOD_TYPE_CHOICES]}
          onChange={(ofType) => setQuery({ ofType, page: null })}
        />
        <Select
          label="State"
          value={filter.state}
          choices={[["", "All"], ...Object.entries(STATE_NAMES)]}
          onChange={(state) => setQuery({ state, page: null })}
        />
      </PageTitle>
      <Card
        title="Every plan that was asked for"
        tools={
          before && after ? (
            <a
              class="button primary"
              href={withQuery(bank.view("/runs/compare"), { before: before.id, after: after.id })}
            >
              Compare the two
            </a>
          ) : (
            <span class="muted">Choose two to compare them.</span>
          )
        }
      >
        <PagedTable
          label="Plans"
          stacksOnAPhone
          path={withQuery(bank.api("/runs"), filter)}
          columns={columns}
          isLive={isUnderWay}
          empty={
            <>
              There are none. Ask for one under <a href={bank.view("")}>Overview</a>.
            </>
          }
        />
      </Card>
    </>
  );
}
