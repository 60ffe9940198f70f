import { useEffect } from "preact/hooks";
import { send, withQuery } from "../api/client";
import type { MonthStatus } from "../api/planning";
import type { FoodTypeSummary } from "../api/reports";
import { ApproveButton } from "../runs/ApproveButton";
import type { Settings } from "../api/records";
import { useResource } from "../api/useResource";
import { changeSettings } from "../settings/change";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";
import { Loaded, Notice, Problems, Waiting } from "../ui/feedback";
import { capitalized } from "../ui/format";
import { Badge, Card, Figures } from "../ui/panels";
import { foodName } from "../ui/words";
import { fillSpread, planFigures } from "./headline";
import { firstMissing } from "./missing";
import { useMonthStatus } from "./status";

export function FoodTypeCards({
  month,
  summaries,
  reload,
}: {
  month: string;
  summaries: FoodTypeSummary[];
  reload: () => void;
}) {
  const planned = useResource<Settings>(useBank().api("/settings")).data?.plannedFoodTypes;
  return (
    <div class="columns">
      {" "}
      {summaries
        .filter((summary) => summary.totals ?? planned?.[summary.foodType])
        .map((summary) => (
          <FoodTypeCard
            key={month + summary.foodType}
            month={month}
            summary={summary}
            reloadSummary={reload}
          />
        ))}
    </div>
  );
}

interface Props {
  month: string;
  summary: FoodTypeSummary;
  reloadSummary: () => void;
}

/** One food type of a month: its plan, whether that is still good, and what to do next. */
function FoodTypeCard({ month, summary, reloadSummary }: Props) {
  const { foodType } = summary;
  const status = useMonthStatus({ month, foodType });
  const { data: now, reload } = status;
  const isBehind =
    now !== undefined &&
    (summary.runId !== (now.approvedRunId ?? now.latestRunId) ||
      summary.approved !== (now.approvedRunId !== null));
  useEffect(() => {
    if (!isBehind) return;
    const timer = setInterval(() => {
      reloadSummary();
      reload();
    }, 700);
    return () => clearInterval(timer);
  }, [isBehind, reloadSummary, reload]);

  return (
    <Card title={capitalized(foodType)} tools={now && <Badges summary={summary} status={now} />}>
      {summary.totals && (
        <>
          <Figures
            items={planFigures({
              ...summary.totals,
              plannedPounds: summary.totals.deliveredPounds,
              transport: summary.totals.cost.transport,
              valueLost: summary.totals.cost.waste,
            })}
          />
          <p>
            <strong>{fillSpread(summary.lowestFill ?? 0, summary.highestFill ?? 0)}</strong>{" "}
            {summary.why[0]}
          </p>
          {summary.totals.alreadyDeliveredPounds > 0 && (
            <p class="muted">The plan, and its transport, are for the rest of the month.</p>
          )}
        </>
      )}
      <Loaded of={status}>
        {(known) =>
          isBehind && !summary.totals ? <Waiting /> : <NextSteps summary={summary} status={known} />
        }
      </Loaded>
    </Card>
  );
}

function Badges({ summary, status }: { summary: FoodTypeSummary; status: MonthStatus }) {
  return (
    <span>
      {status.stale && <Badge tone="warning">Out of date</Badge>}
      {summary.approved ? (
        <Badge tone="good">Approved</Badge>
      ) : (
        <Badge tone="note">{summary.totals ? "Not approved yet" : "No plan"}</Badge>
      )}
    </span>
  );
}

function NextSteps({ summary, status }: { summary: FoodTypeSummary; status: MonthStatus }) {
  const bank = useBank();
  const period = { month: status.month, foodType: status.foodType };
  const { pendingRunId, latestRunId, problems } = status;
  const hasFailed = problems.some((problem) => problem.field === "run");
  const missing = firstMissing(problems);
  const needsRun =
    bank.allows("planner") &&
    !pendingRunId &&
    (hasFailed || (problems.length === 0 && (status.stale || !latestRunId)));
  return (
    <>
      {pendingRunId && <Waiting>Working out a new plan…</Waiting>}
      {status.stale && !pendingRunId && (
        <Notice tone="warning">The records have changed since the latest plan was made.</Notice>
      )}
      {status.changesFromApproved && (
        <Notice>
          There is a newer plan than the approved one.{" "}
          <a
            href={withQuery(bank.view("/runs/compare"), {
              before: summary.runId,
              after: latestRunId,
            })}
          >
            See what it changes
          </a>
        </Notice>
      )}
      {missing && <p>{missing.sentence}</p>}
      {(problems.length > 1 || problems[0]?.field.includes("/")) && (
        <details>
          <summary>See each place</summary>
          <Problems problems={problems} />
        </details>
      )}
      <div class="toolbar">
        {missing && !hasFailed && bank.allows("planner") && (
          <>
            <a class="button" href={bank.view(missing.view)}>
              {missing.button}
            </a>
            {!summary.totals && (
              <ActionButton
                quiet
                work={() =>
                  changeSettings(bank, { plannedFoodTypes: { [status.foodType]: false } })
                }
              >
                We don’t plan {foodName(status.foodType)}
              </ActionButton>
            )}
          </>
        )}
        {needsRun && (
          <ActionButton primary work={() => send("POST", bank.api("/runs"), period)}>
            {latestRunId ? "Plan again" : "Plan now"}
          </ActionButton>
        )}
        {summary.totals && summary.runId && !summary.approved && (
          <ApproveButton run={summary.runId} />
        )}
        {status.changesFromApproved && latestRunId && (
          <ApproveButton run={latestRunId}>Approve the newer plan</ApproveButton>
        )}
        {summary.totals && (
          <a class="button" href={withQuery(bank.view("/plan"), period)}>
            Open the plan
          </a>
        )}
        {summary.runId && bank.allows("planner") && (
          <a class="button" href={withQuery(bank.view("/what-if"), period)}>
            What if…
          </a>
        )}
      </div>
    </>
  );
}
