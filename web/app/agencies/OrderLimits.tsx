import type { AgencyMonth, MonthAllocation } from "../api/agencies";
import type { FoodType } from "../api/records";
import { useResource } from "../api/useResource";
import { OutOfDate } from "../month/OutOfDate";
import { useMonthStatus, useReportOfThePlans } from "../month/standing";
import { useBank } from "../shell/bank";
import { NoPlanYet, useMonthReport } from "../shell/period";
import type { Column } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { capitalized, orDash, pounds } from "../ui/format";
import { Badge, Card } from "../ui/panels";
import { AgencyTable } from "./AgencyTable";
import { NoAgencies, Notes } from "./Notes";
import { RunAllocation } from "./RunAllocation";
import { PROGRAMS } from "./usual";

type Plan = MonthAllocation["plans"][number];

interface Props {
  month: string;
  foodType?: FoodType;
}

const sumOf = (byType: Record<string, number>) =>
  Object.values(byType).reduce((sum, each) => sum + each, 0);

const HAS_HAD: Column<AgencyMonth> = {
  title: "Has had",
  value: (agency) => sumOf(agency.had),
  words: pounds,
};

const STILL_TO_COME: Column<AgencyMonth> = {
  title: "Still to come",
  value: (agency) => sumOf(agency.pounds),
  words: pounds,
};

const USUAL: Column<AgencyMonth> = {
  title: "Usual",
  value: (agency) => agency.totalUsual,
  words: pounds,
};

/** Each agency's pounds for a month: of all food types side by side, or of one in detail. */
export function OrderLimits({ month, foodType }: Props) {
  return (
    <Loaded of={useMonthReport()}>
      {({ totals, phase }) =>
        totals ? (
          <OfThePlans month={month} foodType={foodType} isUnderWay={phase === "RUNNING"} />
        ) : (
          <NoPlanYet month={month} foodType={foodType} />
        )
      }
    </Loaded>
  );
}

function OfThePlans({ month, foodType, isUnderWay }: Props & { isUnderWay: boolean }) {
  const bank = useBank();
  const path = bank.api(`/reports/months/${month}`);
  const limits = useReportOfThePlans(
    month,
    useResource<MonthAllocation>(`${path}/agencies`),
    ({ plans }, status) =>
      plans.every(
        (plan) => plan.foodType !== status.foodType || plan.runId === status.standingRunId,
      ),
  );
  return (
    <Loaded of={limits}>
      {({ plans, agencies, notes, programs }) => {
        const shown = plans.filter((plan) => !foodType || plan.foodType === foodType);
        const [first] = shown;
        const anyHasHad = agencies.some((agency) => sumOf(agency.had) > 0);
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
                tools={
                  agencies.length > 0 && (
                    <Downloads path={`${path}/agencies`} name="The order limits" />
                  )
                }
              >
                {agencies.length === 0 ? (
                  <NoAgencies notes={notes} />
                ) : (
                  <>
                    <p>
                      The most that each agency is to get in the month
                      {anyHasHad && ", with what it has had already"}. {approvalOf(plans)} Choose a
                      food type above to see how its pounds came about.
                    </p>
                    <Notes notes={notes} />
                    <AgencyTable
                      label="Order limits"
                      agencies={agencies}
                      statements={`${path}/statements`}
                      columns={[
                        ...plans.map(limitColumn),
                        { title: "All food", value: (agency) => agency.totalLimit, words: pounds },
                        ...(anyHasHad ? [isUnderWay ? STILL_TO_COME : HAS_HAD] : []),
                        // A usual is of shared food alone, and the review sets it beside that.
                        ...(programs.length > 0
                          ? [PROGRAMS]
                          : agencies.some((agency) => agency.totalUsual !== null)
                            ? [USUAL]
                            : []),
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

function Staleness({ month, plan: { foodType } }: { month: string; plan: Plan }) {
  const status = useMonthStatus({ month, foodType }).data;
  return status ? (
    <OutOfDate status={status}>This concerns the {foodType} pounds below.</OutOfDate>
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
