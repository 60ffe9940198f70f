import type { Page } from "../api/client";
import type { Site } from "../api/records";
import type { MonthReport } from "../api/reports";
import { together, useResource } from "../api/useResource";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { MonthPicker, useMonth, useMonthReport } from "../shell/period";
import { Downloads } from "../ui/buttons";
import { Empty, Loaded } from "../ui/feedback";
import { count, dollars, monthName, orDash, pounds, price } from "../ui/format";
import { Card, Figures } from "../ui/panels";
import { FOOD_LOST, PLANNED } from "../ui/words";
import { FoodTypeCards } from "./FoodTypeCard";
import { IsFoodLost } from "./IsFoodLost";
import { IsItFair } from "./IsItFair";
import { LedgerAge } from "./LedgerAge";
import { WhatNow } from "./WhatNow";

export function MonthPage() {
  const bank = useBank();
  const month = useMonth();
  const report = useMonthReport();
  const counties = useResource<Page<Site>>(bank.api("/counties?size=1"));
  return (
    <>
      <PageTitle title={monthName(month)}>
        <MonthPicker />
      </PageTitle>
      <Loaded of={together({ report, counties })}>
        {({ report: loaded, counties: { total } }) =>
          total === 0 && !loaded.totals ? (
            <Empty title="Let’s get your first plan">
              <p>
                All it takes is your ledger, your list of agencies and a file of people in need.
              </p>
              <a class="button primary" href={bank.view("/setup")}>
                Start the set-up
              </a>
            </Empty>
          ) : (
            <Overview month={month} report={loaded} reload={report.reload} />
          )
        }
      </Loaded>
    </>
  );
}

export function Overview({
  month,
  report,
  reload,
}: {
  month: string;
  report: MonthReport;
  reload: () => void;
}) {
  const { totals, foodTypes } = report;
  const run = foodTypes.find((type) => type.totals)?.runId;
  return (
    <>
      <AllFood month={month} report={report} />
      <div class={totals ? "columns three" : undefined}>
        {run && <IsItFair month={month} report={report} run={run} />}
        {totals && <IsFoodLost totals={totals} foodTypes={foodTypes} />}
        <WhatNow month={month} />
      </div>
      <FoodTypeCards month={month} summaries={foodTypes} reload={reload} />
    </>
  );
}

function AllFood({ month, report: { totals, spending } }: { month: string; report: MonthReport }) {
  const path = useBank().api(`/reports/months/${month}`);
  if (!totals || !spending) return null;
  return (
    <Card
      title="All food"
      tools={
        <span class="downloads">
          <a download href={`${path}/board`}>
            Board report (PDF)
          </a>
          <Downloads path={path} name="The month" />
        </span>
      }
    >
      <Figures
        large
        items={[
          [PLANNED, pounds(totals.deliveredPounds)],
          ["Meals", count(totals.meals)],
          ["Money spent", dollars(spending.moneySpent)],
          ["Money spent on a meal", orDash(spending.moneySpentOnAMeal, price)],
          [FOOD_LOST, dollars(spending.valueOfFoodLost)],
        ]}
      />
      <p class="muted">
        The money is {dollars(totals.cost.operating)} for running the branches, and{" "}
        {dollars(totals.cost.transport)} for transport
        {totals.alreadyDeliveredPounds > 0 && " in the rest of the month"}. That is the hauls
        between branches and counties, and the calendar prices the routes to agencies. Nobody pays
        the value of lost food.{" "}
      </p>{" "}
      <LedgerAge />
    </Card>
  );
}
