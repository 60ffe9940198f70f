import type { BranchStatement, CostReport, CountyShare, ShippingLine } from "../api/reports";
import { useBank } from "../shell/bank";
import { hrefWith, useQuery } from "../shell/router";
import { Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { count, dollars, finePounds, miles, percent, pounds } from "../ui/format";
import { Card, Tabs } from "../ui/panels";
import { LEG_NAMES } from "../ui/words";
import { useRunReport } from "./useRunReport";

interface Props {
  run: string;
  cost: CostReport;
  counties: CountyShare[];
  branches: BranchStatement[];
}

const TABLES = {
  fairshare: "Counties",
  branches: "Branches",
  shipping: "Shipping list",
  cost: "Transport",
};

export function PlanTables({ run, cost, counties, branches }: Props) {
  const bank = useBank();
  const asked = useQuery().get("table");
  const [shown, title] = Object.entries(TABLES).find(([key]) => key === asked) ?? [
    "fairshare",
    TABLES.fairshare,
  ];
  const costOf = (branch: BranchStatement) => cost.branches.find((each) => each.id === branch.id);
  return (
    <Card
      title={title}
      tools={
        <Downloads
          path={bank.api(`/reports/runs/${run}/${shown}`)}
          name={title}
          table={shown === "cost" ? "legs" : undefined}
        />
      }
    >
      <Tabs
        label="Tables of the plan"
        links={Object.entries(TABLES).map(([key, label]) => ({
          label,
          href: hrefWith({ table: key }),
          current: key === shown,
        }))}
      />
      {shown === "fairshare" && (
        <Table
          label={title}
          rows={counties}
          columns={[
            { title: "County", value: (county) => county.name },
            { title: "Need", value: (county) => county.demand, words: pounds },
            { title: "Delivered", value: (county) => county.plannedPounds, words: pounds },
            { title: "Need met", value: (county) => county.fill, words: percent },
            {
              title: "For each person in poverty",
              value: (county) => county.poundsPerPerson,
              words: finePounds,
            },
            { title: "Meals", value: (county) => county.meals, words: count },
          ]}
        />
      )}
      {shown === "branches" && (
        <Table
          label={title}
          rows={branches}
          columns={[
            {
              title: "Branch",
              value: (branch) => (branch.open ? branch.name : `${branch.name} (not opened)`),
            },
            { title: "Capacity", value: (branch) => branch.capacity, words: pounds },
            { title: "Taken in", value: (branch) => branch.takenInPounds, words: pounds },
            { title: "Capacity used", value: (branch) => branch.used, words: percent },
            { title: "Delivered", value: (branch) => branch.deliveredPounds, words: pounds },
            { title: "Left over", value: (branch) => branch.leftPounds, words: pounds },
            {
              title: "Operating cost",
              value: (branch) => costOf(branch)?.operating,
              words: dollars,
            },
            {
              title: "Transport",
              value: (branch) => costOf(branch)?.transport.cost,
              words: dollars,
            },
          ]}
        />
      )}
      {shown === "shipping" && <ShippingList run={run} />}
      {shown === "cost" && (
        <Table
          label={title}
          rows={cost.legs}
          columns={[
            { title: "Kind of haul", value: (leg) => LEG_NAMES[leg.leg] },
            { title: "Cost", value: (leg) => leg.cost, words: dollars },
            { title: "Hauled", value: (leg) => leg.pounds, words: pounds },
            { title: "Truckloads", value: (leg) => leg.trucks, words: count },
            { title: "How full", value: (leg) => leg.loadFactor, words: percent },
          ]}
        />
      )}
    </Card>
  );
}

function ShippingList({ run }: { run: string }) {
  return (
    <Loaded of={useRunReport<{ lines: ShippingLine[] }>(run, "shipping")}>
      {({ lines }) => (
        <Table
          label="Shipping list"
          rows={lines}
          columns={[
            { title: "Branch", value: (line) => line.branchName },
            { title: "Kind of haul", value: (line) => LEG_NAMES[line.leg] },
            { title: "From", value: (line) => line.fromName },
            { title: "To", value: (line) => line.toName },
            { title: "Weight", value: (line) => line.pounds, words: pounds },
            { title: "Truckloads", value: (line) => line.trucks, words: count },
            { title: "One way", value: (line) => line.miles, words: miles },
          ]}
        />
      )}
    </Loaded>
  );
}
