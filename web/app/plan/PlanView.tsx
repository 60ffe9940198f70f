import { withQuery } from "../api/client";
import type { Run, Scenario } from "../api/planning";
import type { BranchStatement, CostReport, FlowMap, Shares, WhyReport } from "../api/reports";
import { together, useResource } from "../api/useResource";
import { planFigures } from "../month/headline";
import { Approval } from "../runs/Approval";
import { useBank } from "../shell/bank";
import { Loaded } from "../ui/feedback";
import { finePercent, points, pounds, rate, timeOf } from "../ui/format";
import { Card, Figures } from "../ui/panels";
import { GAP_NAME } from "../ui/words";
import { ExemptionOffer } from "./ExemptionOffer";
import { PlanMap } from "./PlanMap";
import { PlanTables } from "./PlanTables";
import { useRunReport } from "./useRunReport";
import type { ModelParameters } from "../api/records";

export function PlanView({ run }: { run: Run }) {
  const bank = useBank();
  const reports = together({
    cost: useRunReport<CostReport>(run.id, "cost"),
    shares: useRunReport<Shares>(run.id, "fairshare"),
    statements: useRunReport<{ branches: BranchStatement[] }>(run.id, "branches"),
    map: useRunReport<FlowMap>(run.id, "map"),
    why: useRunReport<WhyReport>(run.id, "why"),
    scenario: useResource<Scenario>(bank.api(`/runs/${run.id}/scenario`)),
  });
  return (
    <Loaded of={reports}>
      {({ cost, shares, statements, map, why, scenario }) => (
        <>
          <Card title="In short" tools={<Approval run={run} />}>
            <Figures
              items={planFigures({
                ...cost,
                plannedPounds: cost.deliveredPounds + cost.alreadyDeliveredPounds,
                valueLost: cost.waste,
              })}
            />
            <ul>
              {/* The last sentence of such a plan is the paper’s proposition, which is no advice. */}
              {(why.perfectEquity ? why.sentences.slice(0, -1) : why.sentences).map((sentence) => (
                <li key={sentence}>{sentence}</li>
              ))}
            </ul>
            {why.exemption && <ExemptionOffer run={run} exemption={why.exemption} />}
            {run.month && scenario.notes && (
              <p>
                <a
                  href={withQuery(bank.view("/data/figures"), {
                    month: run.month,
                    foodType: run.foodType,
                  })}
                >
                  See how the supply is estimated
                </a>
              </p>
            )}
            <p class="muted">
              {fairnessOf(scenario)}. Asked for on {timeOf(run.createdAt)}.
            </p>
          </Card>
          <PlanMap map={map} counties={shares.counties} branches={statements.branches} />
          <PlanTables
            run={run.id}
            cost={cost}
            counties={shares.counties}
            needMeasure={shares.needMeasure}
            steered={scenario.outlook !== undefined}
            branches={statements.branches}
            aboutHauls={aboutHauls(run, scenario.parameters)}
          />
        </>
      )}
    </Loaded>
  );
}

function fairnessOf({ outlook, allotment, parameters }: Scenario): string {
  if (outlook) return "The outlook chose each county’s pounds";
  return allotment && parameters.equityCap === 0
    ? "All that can be taken is sent, as evenly as it can be"
    : `${GAP_NAME}: ${points(parameters.equityCap)}${parameters.exemptFullCounties ? ", full counties aside" : ""}`;
}

function aboutHauls({ planStatus, progress }: Run, parameters: ModelParameters): string {
  const proof =
    planStatus === "FEASIBLE" && progress
      ? ` The search stopped short of a proof, and a better plan could save at most ${finePercent(progress.gap)} of this cost.`
      : "";
  return `These hauls between branches and counties are an estimate, in loads of ${trucksOf(parameters)}. The calendar has the routes that trucks drive.${proof}`;
}

function trucksOf({ fleet, truckCapacity, shippingCostPerMile }: ModelParameters): string {
  return (fleet ?? [{ capacity: truckCapacity, costPerMile: shippingCostPerMile }])
    .map((truck) => `${pounds(truck.capacity)} at ${rate(truck.costPerMile)} a mile`)
    .join(", or ");
}
