import { ApiError, withQuery } from "../api/client";
import { hasPlan, type Period, type Scenario } from "../api/planning";
import type { Settings } from "../api/records";
import { together, useResource } from "../api/useResource";
import { OutOfDate } from "../month/OutOfDate";
import { useMonthStatus } from "../month/standing";
import { Comparison } from "../runs/Comparison";
import { RunStatus } from "../runs/RunStatus";
import { useRun } from "../runs/useRun";
import { PageTitle } from "../shell/Frame";
import { type Places, useBank, usePlaces } from "../shell/bank";
import { FoodTypePicker, MonthPicker, NoPlanYet, thisMonth, WithPeriod } from "../shell/period";
import { useQuery } from "../shell/router";
import { Failure, Loaded, Notice, Waiting } from "../ui/feedback";
import { scaled } from "../ui/form";
import { Curve } from "./Curve";
import { KeepButton } from "./KeepButton";
import { WhatIfControls } from "./WhatIfControls";
import { CHANGE_KEYS, changesIn } from "./changes";
import { useTrialRun } from "./useTrialRun";
import { Checkbox } from "../ui/inputs";

export function WhatIfPage() {
  return (
    <WithPeriod>
      {(period, runId) => (
        <>
          <PageTitle title="What if">
            <MonthPicker />
            <FoodTypePicker value={period.foodType} />
          </PageTitle>
          {runId ? (
            <WithRecords key={period.month + period.foodType} period={period} standing={runId} />
          ) : (
            <NoPlanYet {...period} />
          )}
        </>
      )}
    </WithPeriod>
  );
}

/** A trial starts from today's records, and is set beside the plan that stands. */
function WithRecords({ period, standing }: { period: Period; standing: string }) {
  const scenario = useResource<Scenario>(
    useBank().api(`/months/${period.month}/${period.foodType}/scenario?wholeMonth=true`),
  );
  return (
    <Loaded
      of={together({
        scenario,
        settings: useResource<Settings>(useBank().api("/settings")),
        places: usePlaces(),
        status: useMonthStatus(period),
      })}
    >
      {({ status, settings, ...records }) => (
        <>
          <OutOfDate status={status}>
            The comparison will show those changes together with yours.
          </OutOfDate>
          {settings.outlook.steersTheMonth && (
            <Notice>
              The outlook steers your plans, so a trial keeps to its pounds. Keeping a change makes
              a new outlook, which may move them.
            </Notice>
          )}
          <Trial period={period} current={standing} {...records} />
        </>
      )}
    </Loaded>
  );
}

function Trial({
  period,
  current,
  scenario,
  places,
}: {
  period: Period;
  current: string;
  scenario: Scenario;
  places: Places;
}) {
  const bank = useBank();
  const query = useQuery();
  const changes = changesIn(query, scenario, [
    ...places.counties,
    ...places.branches,
    ...places.sources,
  ]);
  const { runId, error, edit, retry } = useTrialRun(period, changes);
  const lacksBranch = query.has(CHANGE_KEYS.branchCounty) && !changes?.suppose.branches.length;

  return (
    <div class={changes ? "with-sidebar" : "with-sidebar last-on-a-phone"}>
      <div class="card">
        <WhatIfControls scenario={scenario} query={query} edit={edit} />
        {period.month === thisMonth() && (
          <p>
            <Checkbox
              label="Plan the whole month, as if nothing had gone out yet"
              checked={query.has(CHANGE_KEYS.wholeMonth)}
              onChange={(whole) => edit(CHANGE_KEYS.wholeMonth, whole ? "true" : "")}
            />
          </p>
        )}
        {changes && (
          <div class="toolbar">
            {runId && !lacksBranch && !changes.wholeMonth && (
              <KeepButton
                key={runId}
                trial={runId}
                period={period}
                changes={changes}
                places={places}
              />
            )}
            <a class="button" href={withQuery(bank.view("/what-if"), { ...period })}>
              Start over
            </a>
          </div>
        )}
      </div>
      <div>
        {lacksBranch && (
          <Notice tone="warning">
            The possible branch is left out until all its fields are filled.
          </Notice>
        )}
        {changes?.wholeMonth && (
          <Notice>
            This trial may send food through any branch, and holds no county to its agencies’
            floors. It cannot be kept.
          </Notice>
        )}
        {!changes && (
          <Curve
            key={current}
            period={period}
            run={current}
            onPick={(gap) => edit(CHANGE_KEYS.gap, String(scaled(gap, 100)))}
          />
        )}
        <Failure error={error && withPlaceNames(error, scenario)} retry={retry} />
        {changes &&
          !error &&
          (runId ? (
            <Outcome key={runId} current={current} trial={runId} />
          ) : (
            <div class="card">
              <Waiting>Asking for a new plan…</Waiting>
            </div>
          ))}
      </div>
    </div>
  );
}

function Outcome({ current, trial }: { current: string; trial: string }) {
  return (
    <Loaded of={useRun(trial)}>
      {(run) => (
        <>
          <RunStatus run={run} />
          {hasPlan(run) && (
            <Comparison before={current} after={trial} names={["Current plan", "New plan"]} />
          )}
        </>
      )}
    </Loaded>
  );
}

function withPlaceNames(error: ApiError, { counties, branches }: Scenario): ApiError {
  const names = new Map(
    [...counties, ...branches].map(({ id, name }) => [
      `suppose.capacities.${id}`,
      `the capacity of ${name}`,
    ]),
  );
  return new ApiError(
    error.status,
    error.message,
    error.problems.map((problem) => ({
      ...problem,
      field: names.get(problem.field) ?? problem.field,
    })),
  );
}
