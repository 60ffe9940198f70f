import { hasPlan, type Period, type Run } from "../api/planning";
import { OutOfDate } from "../month/OutOfDate";
import { useMonthStatus } from "../month/standing";
import { RunStatus } from "../runs/RunStatus";
import { useRun } from "../runs/useRun";
import { PageTitle } from "../shell/Frame";
import { FoodTypePicker, MonthPicker, NoPlanYet, WithPeriod } from "../shell/period";
import { Loaded } from "../ui/feedback";
import { periodName } from "../ui/words";
import { PlanView } from "./PlanView";

/** The plan that stands for a month and a food type. */
export function PlanPage() {
  return (
    <WithPeriod>
      {(period, runId) => (
        <>
          <PageTitle title={`Plan for ${periodName(period)}`}>
            <MonthPicker />
            <FoodTypePicker value={period.foodType} />
          </PageTitle>
          {runId ? (
            <StandingPlan key={runId} id={runId} period={period} />
          ) : (
            <NoPlanYet {...period} />
          )}
        </>
      )}
    </WithPeriod>
  );
}

/** Any one run, as the history and the studies link to it. */
export function RunPage({ id }: { id: string }) {
  return (
    <Loaded of={useRun(id)}>
      {(run) => (
        <>
          <PageTitle title={`${run.whatIf ? "What-if plan" : "Plan"} for ${periodName(run)}`} />
          <RunView run={run} />
        </>
      )}
    </Loaded>
  );
}

function StandingPlan({ id, period }: { id: string; period: Period }) {
  const status = useMonthStatus(period).data;
  return (
    <>
      {status && <OutOfDate status={status} />}
      <Loaded of={useRun(id)}>{(run) => <RunView run={run} />}</Loaded>
    </>
  );
}

function RunView({ run }: { run: Run }) {
  return (
    <>
      <RunStatus run={run} />
      {hasPlan(run) && <PlanView run={run} />}
    </>
  );
}
