import type { AgencyMonth, CountyReview, Review as MonthReview } from "../api/agencies";

import { useResource } from "../api/useResource";
import { OutOfDate } from "../month/OutOfDate";
import { useMonthStatus, useReportOfThePlans, useStanding } from "../month/standing";
import { ApproveButton } from "../runs/ApproveButton";
import { useBank } from "../shell/bank";
import { monthsAgo, NoPlanYet } from "../shell/period";
import { type Column, Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { capitalized, count, monthName, orDash, pounds, wholePercent } from "../ui/format";
import { Badge, Card } from "../ui/panels";
import { AgencyTable } from "./AgencyTable";
import { NoAgencies, Notes } from "./Notes";
import { ToLookAtCard } from "./ToLookAt";
import { besideTheUsual, fromPrograms, PROGRAMS } from "./usual";

type Plan = MonthReview["proposed"]["plans"][number];

/** The outlook, which says when each county reaches its fairshare, is made after the plans. */
const LOOK_AGAIN_MS = 5000;

/** The month's newest plans, agency by agency, and the button that approves just those. */
export function Review({ month }: { month: string }) {
  const path = useBank().api(`/reports/months/${month}/review`);
  const read = useResource<MonthReview>(path, {
    againAfter: ({ counties }) =>
      monthsAgo(month) <= 0 &&
      counties.some((county) => county.usual !== null && !county.outlook) &&
      LOOK_AGAIN_MS,
  });
  const review = useReportOfThePlans(month, read, ({ proposed: { plans } }, status) =>
    plans.every(
      (plan) =>
        plan.foodType !== status.foodType ||
        plan.runId === (status.latestRunId ?? status.standingRunId),
    ),
  );
  return (
    <Loaded of={review}>
      {(loaded) => {
        const { plans, agencies, notes, programs } = loaded.proposed;
        if (plans.length === 0) return <NoPlanYet month={month} />;
        if (agencies.length === 0) return <NoAgencies notes={notes} />;
        return (
          <>
            {plans.map((plan) => (
              <Newest key={plan.foodType} month={month} plan={plan} />
            ))}
            <InShort review={loaded} path={path} />
            <ToLookAtCard month={month} items={loaded.toLookAt} />
            <Counties counties={loaded.counties} />
            <Card title="Every agency">
              <AgencyTable
                label="Usual and proposed pounds"
                agencies={agencies}
                columns={[
                  ...besideTheUsual<AgencyMonth>(
                    (agency) => agency.totalUsual,
                    (agency) => agency.totalLimit - fromPrograms(agency),
                  ),
                  ...plans.map(typeColumn),
                  ...(programs.length > 0 ? [PROGRAMS] : []),
                ]}
              />
            </Card>
          </>
        );
      }}
    </Loaded>
  );
}

function Newest({ month, plan: { foodType } }: { month: string; plan: Plan }) {
  const status = useMonthStatus({ month, foodType }).data;
  if (!status) return null;
  return (
    <>
      <OutOfDate status={{ ...status, newerRunId: null }}>
        This concerns the {foodType} pounds below.
      </OutOfDate>
      {status.newerRunId && (
        <p class="muted">
          An earlier {foodType} plan is approved. It stands until you approve these pounds.
        </p>
      )}
    </>
  );
}

function InShort({ review, path }: { review: MonthReview; path: string }) {
  const [headline, ...sentences] = review.sentences;
  const statuses = useStanding(review.proposed.month).data?.foodTypes;
  // A newest plan that differs in nothing from the approved one needs no approval.
  const waiting = review.proposed.plans.filter((plan) =>
    statuses?.some(
      (status) => status.foodType === plan.foodType && (!status.approvedRunId || status.newerRunId),
    ),
  );
  return (
    <Card title="In short" tools={<Downloads path={path} name="The review" table="by-agency" />}>
      <p class="answer">
        {headline} {sentences.join(" ")}
      </p>
      <Table
        label="Totals"
        sortable={false}
        rows={review.totals}
        columns={[
          {
            title: "Food",
            value: (total) =>
              capitalized(
                total.foodType ??
                  (review.proposed.programs.length > 0 ? "all shared food" : "all food"),
              ),
          },
          ...besideTheUsual<MonthReview["totals"][number]>(
            (total) => total.usual,
            (total) => total.proposed,
          ),
        ]}
      />
      <Notes notes={review.proposed.notes} />
      {statuses && !statuses.some((status) => status.closed) && (
        <div class="toolbar">
          {waiting.length === 0 ? (
            <Badge tone="good">Approved</Badge>
          ) : (
            <ApproveButton runs={waiting.map((plan) => plan.runId)}>
              Approve these pounds
            </ApproveButton>
          )}
        </div>
      )}
    </Card>
  );
}

function Counties({ counties }: { counties: CountyReview[] }) {
  if (counties.length < 2) return null;
  const hasOutlook = counties.some((county) => county.outlook);
  const reaches: Column<CountyReview> = {
    title: "At its fairshare from",
    prose: true,
    value: (county) => county.fairFrom ?? "9999",
    cell: ({ fairFrom, outlook }) =>
      fairFrom ? monthName(fairFrom) : `Not within a year. ${outlook ?? ""}`,
  };
  return (
    <Card title="Counties">
      {hasOutlook && (
        <p class="muted">
          A county moves toward its fairshare a step at a time. The months suppose that its agencies
          take what they are given.
        </p>
      )}
      <Table
        label="Counties"
        stacksOnAPhone
        rows={counties}
        columns={[
          { title: "County", value: (county) => county.name },
          ...besideTheUsual<CountyReview>(
            (county) => county.usual,
            (county) => county.proposed,
          ),
          { title: "Of its fairshare", value: (county) => county.standing, words: wholePercent },
          ...(hasOutlook ? [reaches] : []),
        ]}
      />
    </Card>
  );
}

function typeColumn({ foodType }: Plan): Column<AgencyMonth> {
  const sharedOf = (agency: AgencyMonth) => {
    const limit = agency.limit[foodType];
    return limit && limit - fromPrograms(agency, foodType);
  };
  return {
    title: capitalized(foodType),
    value: sharedOf,
    words: pounds,
    cell: (agency) => (
      <>
        {orDash(sharedOf(agency), pounds)}
        {Boolean(agency.usual[foodType]) && (
          <small class="muted beneath">usual {orDash(agency.usual[foodType], count)}</small>
        )}
      </>
    ),
  };
}
