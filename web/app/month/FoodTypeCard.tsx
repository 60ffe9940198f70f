import { send, withQuery } from "../api/client";
import type { MonthStatus } from "../api/planning";
import type { FoodFlow, FoodTypeSummary, MonthReport } from "../api/reports";
import { ApproveButton } from "../runs/ApproveButton";
import type { Settings } from "../api/records";
import { useResource } from "../api/useResource";
import { changeSettings } from "../settings/change";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";
import { Notice, Problems, Waiting } from "../ui/feedback";
import { capitalized } from "../ui/format";
import { Badge, Card, Figures } from "../ui/panels";
import { foodName } from "../ui/words";
import { fillSpread, planFigures, soFarFigures } from "./headline";
import { firstMissing } from "./missing";
import { useStanding } from "./standing";

/** Once the ledger tells the month, only its plans are left, and those of its own time are folded away. */
export function FoodTypeCards({ report }: { report: MonthReport }) {
  const planned = useResource<Settings>(useBank().api("/settings")).data?.plannedFoodTypes;
  const statuses = useStanding(report.month).data?.foodTypes;
  const inHindsight = !statuses?.some((status) => status.closed);
  const isBeingPlanned =
    !report.history || (inHindsight && report.foodTypes.some((summary) => summary.runId));
  const shown = report.foodTypes.filter(
    (summary) => summary.runId ?? (isBeingPlanned && planned?.[summary.foodType]),
  );
  const cards = (
    <div class="columns">
      {shown.map((summary) => (
        <FoodTypeCard
          key={report.month + summary.foodType}
          summary={summary}
          status={statuses?.find(({ foodType }) => foodType === summary.foodType)}
          soFar={
            report.phase === "RUNNING"
              ? report.ledger?.foodTypes.find(({ foodType }) => foodType === summary.foodType)
              : undefined
          }
        />
      ))}
    </div>
  );
  if (!report.history) return cards;
  if (shown.length === 0 || !statuses) return null;

  return (
    <details class="more" open={inHindsight}>
      <summary>
        {inHindsight ? "What plans would have done, in hindsight" : "The plans of the time"}
      </summary>
      {cards}
    </details>
  );
}

interface Props {
  summary: FoodTypeSummary;
  status?: MonthStatus;
  soFar?: FoodFlow;
}

/** One food type of a month: its plan, whether that is still good, and what to do next. */
function FoodTypeCard({ summary, status, soFar }: Props) {
  const { foodType, totals } = summary;
  return (
    <Card
      title={capitalized(foodType)}
      tools={status && <Badges summary={summary} status={status} />}
    >
      {totals && (
        <>
          <Figures
            items={[
              ...(soFar ? soFarFigures(soFar) : []),
              ...planFigures({
                ...totals,
                plannedPounds: totals.deliveredPounds,
                valueLost: totals.cost.waste,
              }),
            ]}
          />
          <p>
            <strong>{fillSpread(summary.lowestFill ?? 0, summary.highestFill ?? 0)}</strong>{" "}
            {summary.why[0]}
          </p>
        </>
      )}
      {status?.standingRunId !== summary.runId ? (
        <Waiting />
      ) : status.closed ? (
        <OpenThePlan status={status} />
      ) : (
        <NextSteps summary={summary} status={status} />
      )}
    </Card>
  );
}

function OpenThePlan({ status: { month, foodType } }: { status: MonthStatus }) {
  return (
    <a class="button" href={withQuery(useBank().view("/plan"), { month, foodType })}>
      Open the plan
    </a>
  );
}

function Badges({ summary, status }: { summary: FoodTypeSummary; status: MonthStatus }) {
  return (
    <span>
      {status.stale && !status.closed && <Badge tone="warning">Out of date</Badge>}
      {summary.approved ? (
        <Badge tone="good">Approved</Badge>
      ) : (
        <Badge tone="note">
          {!summary.totals ? "No plan" : status.closed ? "Never approved" : "Not approved yet"}
        </Badge>
      )}
    </span>
  );
}

function NextSteps({ summary, status }: { summary: FoodTypeSummary; status: MonthStatus }) {
  const bank = useBank();
  const period = { month: status.month, foodType: status.foodType };
  const { pendingRunId, latestRunId, newerRunId, problems } = status;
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
      {newerRunId && (
        <Notice>
          There is a newer plan than the approved one.{" "}
          <a
            href={withQuery(bank.view("/runs/compare"), {
              before: summary.runId,
              after: newerRunId,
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
          <ApproveButton runs={[summary.runId]} />
        )}
        {newerRunId && <ApproveButton runs={[newerRunId]}>Approve the newer plan</ApproveButton>}
        {summary.totals && <OpenThePlan status={status} />}
        {summary.runId && bank.allows("planner") && (
          <a class="button" href={withQuery(bank.view("/what-if"), period)}>
            What if…
          </a>
        )}
      </div>
    </>
  );
}
