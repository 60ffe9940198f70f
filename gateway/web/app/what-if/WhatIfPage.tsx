import { withQuery } from "../api/client";
import { hasPlan, type Period, type Scenario } from "../api/planning";
import { together, useResource } from "../api/useResource";
import { Comparison } from "../runs/Comparison";
import { RunStatus, useRun } from "../runs/controls";
import { PageTitle } from "../shell/Frame";
import { type Places, useBank, usePlaces } from "../shell/bank";
import { FoodTypePicker, MonthPicker, NoPlanYet, WithPeriod } from "../shell/period";
import { useQuery } from "../shell/router";
import { Empty, Failure, Loaded, Waiting } from "../ui/feedback";
import { KeepButton } from "./KeepButton";
import { WhatIfControls } from "./WhatIfControls";
import { changesIn } from "./changes";
import { useTrialRun } from "./useTrialRun";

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
            <WithRecords key={runId} period={period} current={runId} />
          ) : (
            <NoPlanYet {...period} />
          )}
        </>
      )}
    </WithPeriod>
  );
}

function WithRecords({ period, current }: { period: Period; current: string }) {
  const scenario = useResource<Scenario>(
    useBank().api(`/months/${period.month}/${period.foodType}/scenario`),
  );
  return (
    <Loaded of={together({ scenario, places: usePlaces() })}>
      {(records) => <Trial period={period} current={current} {...records} />}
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
  const { runId, error, edit, retry } = useTrialRun(changes && { ...period, ...changes });

  return (
    <div class="with-sidebar">
      <div class="card">
        <WhatIfControls scenario={scenario} query={query} edit={edit} />
        {changes && (
          <div class="toolbar">
            <KeepButton period={period} changes={changes} places={places} />
            <a class="button" href={withQuery(bank.view("/what-if"), { ...period })}>
              Start over
            </a>
          </div>
        )}
      </div>
      <div>
        {!changes && (
          <Empty title="Change something to see a new plan">
            <p>
              It will appear here, beside the current one. Nothing in your records changes unless
              you keep it.
            </p>
          </Empty>
        )}
        <Failure error={error} retry={retry} />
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
