import { RunAllocation } from "../agencies/RunAllocation";
import type { NeedMeasure } from "../api/records";
import type { BranchStatement, CostReport, CountyShare } from "../api/reports";
import { useBank } from "../shell/bank";
import { hrefWith, useQuery } from "../shell/router";
import { type Column, Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";

import { count, dollars, finePounds, percent, pounds } from "../ui/format";
import { Card, Tabs } from "../ui/panels";
import { LEG_NAMES } from "../ui/words";

import { ShippingList } from "./ShippingList";
import { AboutHistory, capacityColumn } from "./capacities";

interface Props {
  run: string;
  cost: CostReport;
  counties: CountyShare[];
  needMeasure: NeedMeasure;
  /** Whether the outlook's pounds stand in for the counties' capacities. */
  steered: boolean;
  branches: BranchStatement[];
  aboutHauls: string;
}

const TABLES = {
  fairshare: "Counties",
  agencies: "Each agency",
  branches: "Branches",
  shipping: "Shipping list",
  cost: "Transport",
};

const STOCK: Column<BranchStatement> = {
  title: "In stock",
  value: (branch) => branch.openingStockPounds,
  words: pounds,
};

const FOR_EACH_PERSON: Record<NeedMeasure, Column<CountyShare>> = {
  poverty: {
    title: "For each person in poverty",
    value: (county) => county.poundsPerPerson,
    words: finePounds,
  },
  foodInsecurity: {
    title: "For each food-insecure person",
    value: (county) => county.poundsPerFoodInsecurePerson,
    words: finePounds,
  },
};

export function PlanTables({
  run,
  cost,
  counties,
  needMeasure,
  branches,
  steered,
  aboutHauls,
}: Props) {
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
            capacityColumn(steered ? "The outlook’s pounds" : "Capacity"),
            ...deliveryColumns(cost.alreadyDeliveredPounds > 0),
            { title: "Need met", value: (county) => county.fill, words: percent },
            FOR_EACH_PERSON[needMeasure],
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
            capacityColumn(cost.alreadyDeliveredPounds > 0 ? "Room left this month" : "Capacity"),
            ...(branches.some((branch) => branch.openingStockPounds > 0) ? [STOCK] : []),
            { title: "Taken in", value: (branch) => branch.takenInPounds, words: pounds },
            {
              title: cost.alreadyDeliveredPounds > 0 ? "Room used" : "Capacity used",
              value: (branch) => branch.used,
              words: percent,
            },
            { title: "To deliver", value: (branch) => branch.deliveredPounds, words: pounds },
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
      {shown === "fairshare" && <AboutHistory places={counties} />}
      {shown === "branches" && <AboutHistory places={branches} />}
      {shown === "agencies" && <RunAllocation run={run} />}
      {shown === "shipping" && <ShippingList run={run} />}
      {shown === "cost" && <p class="muted">{aboutHauls}</p>}
      {shown === "cost" && (
        <Table
          label={title}
          rows={cost.legs}
          columns={[
            { title: "Kind of haul", value: (leg) => LEG_NAMES[leg.leg] },
            { title: "Transport", value: (leg) => leg.cost, words: dollars },
            { title: "Hauled", value: (leg) => leg.pounds, words: pounds },
            { title: "Truckloads", value: (leg) => leg.trucks, words: count },
            { title: "How full", value: (leg) => leg.loadFactor, words: percent },
          ]}
        />
      )}
    </Card>
  );
}

function deliveryColumns(isMidMonth: boolean): Column<CountyShare>[] {
  const all = (county: CountyShare) => county.plannedPounds ?? 0;
  const had = (county: CountyShare) => county.alreadyDeliveredPounds ?? 0;
  return isMidMonth
    ? [
        { title: "Planned", value: all, words: pounds },
        { title: "Of that, out before the plan", value: had, words: pounds },
      ]
    : [{ title: "Planned", value: all, words: pounds }];
}
