import type { AgencyMonth, MonthAllocation } from "../api/agencies";
import type { FoodType } from "../api/records";
import { useResource } from "../api/useResource";
import { OutOfDate, useMonthStatus } from "../month/status";
import { useBank } from "../shell/bank";
import { NoPlanYet } from "../shell/period";
import type { Column } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { capitalized, orDash, pounds } from "../ui/format";
import { Badge, Card } from "../ui/panels";
import { AgencyTable } from "./AgencyTable";
import { NoAgencies, Notes } from "./Notes";
import { RunAllocation } from "./RunAllocation";

type Plan = MonthAllocation["plans"][number];

const USUAL: Column<AgencyMonth> = {
  title: "Usual",
  value: (agency) => agency.totalUsual,
  words: pounds,
};

/** Each agency's pounds for a month: of all food types side by side, or of one in detail. */
export function OrderLimits({ month, foodType }: { month: string; foodType?: FoodType }) {
  const bank = useBank();
  const path = bank.api(`/reports/months/${month}`);
  return (
    <Loaded of={useResource<MonthAllocation>(`${path}/agencies`)}>
      {({ plans, agencies, notes }) => {
        const shown = plans.filter((plan) => !foodType || plan.foodType === foodType);
        const [first] = shown;
        if (!first) return <NoPlanYet month={month} foodType={foodType} />;
        return (
          <>
            {shown.map((plan) => (
              <Staleness key={plan.foodType} month={month} plan={plan} />
            ))}
            {foodType ? (
              <Card
                title="Each agency’s pounds"
                tools={
                  <Downloads
                    path={bank.api(`/reports/runs/${first.runId}/agencies`)}
                    name="The agencies’ pounds"
                  />
                }
              >
                <RunAllocation run={first.runId} />
              </Card>
            ) : (
              <Card
                title="Order limits"
                tools={<Downloads path={`${path}/agencies`} name="The order limits" />}
              >
                {agencies.length === 0 ? (
                  <NoAgencies notes={notes} />
                ) : (
                  <>
                    <p>
                      The most that each agency is to get in the month
                      {plans.some((plan) => plan.midMonth) &&
                        ", with what it has had already"}. {approvalOf(plans)} Choose a food type
                      above to see how its pounds came about.
                    </p>
                    <Notes notes={notes} />
                    <AgencyTable
                      label="Order limits"
                      agencies={agencies}
                      statements={`${path}/statements`}
                      columns={[
                        ...plans.map(limitColumn),
                        { title: "All food", value: (agency) => agency.totalLimit, words: pounds },
                        ...(agencies.some((agency) => agency.totalUsual !== null) ? [USUAL] : []),
                      ]}
                    />
                  </>
                )}
              </Card>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

function Staleness({ month, plan: { foodType, approved } }: { month: string; plan: Plan }) {
  const status = useMonthStatus({ month, foodType }).data;
  return status ? (
    <OutOfDate status={status} approved={approved}>
      This concerns the {foodType} pounds below.
    </OutOfDate>
  ) : null;
}

function approvalOf(plans: Plan[]): string {
  const open = plans.filter((plan) => !plan.approved).map((plan) => plan.foodType);
  if (open.length === 0) return "All are from approved plans.";
  return open.length === plans.length
    ? "No plan is approved yet, so they follow the records."
    : `Not approved yet: ${open.join(", ")}.`;
}

function limitColumn({ foodType }: Plan): Column<AgencyMonth> {
  return {
    title: capitalized(foodType),
    value: (agency) => agency.limit[foodType],
    words: pounds,
    cell: (agency) => (
      <>
        {agency.full.includes(foodType) && <Badge tone="note">full</Badge>}{" "}
        {orDash(agency.limit[foodType], pounds)}
      </>
    ),
  };
}
