import { send } from "../api/client";
import { isUnderWay, type Study, type StudyKind } from "../api/planning";
import { together, useResource } from "../api/useResource";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { navigate } from "../shell/router";
import { type Column, Table } from "../ui/Table";
import { ActionButton, Downloads } from "../ui/buttons";
import { Loaded, Notice, Waiting } from "../ui/feedback";
import { counted, dollars, points, pounds, rate } from "../ui/format";
import { Badge, Card } from "../ui/panels";
import { periodName } from "../ui/words";
import { Frontier } from "./Frontier";
import { HubAgainstDirect } from "./HubAgainstDirect";
import { Sensitivity } from "./Sensitivity";
import { STUDY_KINDS, type StudyPoint, type StudyReport } from "./kinds";
import { Budget } from "./Budget";
import { UncertainSupply } from "./UncertainSupply";
import { WhereToInvest } from "./WhereToInvest";

const POINT_STATES: Record<StudyPoint["state"], string> = {
  PENDING: "Waiting",
  SOLVED: "Open the plan",
  INFEASIBLE: "No plan is possible",
  FAILED: "Failed",
  CANCELLED: "Canceled",
};

export function StudyPage({ id }: { id: string }) {
  const bank = useBank();
  const path = bank.api(`/reports/studies/${id}`);
  const both = together({
    study: useResource<Study>(bank.api(`/studies/${id}`), {
      againAfter: (study) => isUnderWay(study) && 1000,
    }),
    report: useResource<StudyReport>(path, { againAfter: (report) => !report.complete && 1000 }),
  });
  const pageOf = (point: StudyPoint) => bank.view(`/plan/${point.runId}`);
  const open = (point: StudyPoint) => navigate(pageOf(point));
  return (
    <Loaded of={both}>
      {({ study, report }) => (
        <>
          <PageTitle title={STUDY_KINDS[study.kind].title} />
          <p class="muted">
            For {periodName(study)}.{" "}
            {!report.investment &&
              !report.uncertainty &&
              "Click a point of a chart to open its plan."}
          </p>
          <StudyStatus study={study} report={report} />
          {study.kind === "frontier" && <Frontier report={report} open={open} />}
          {study.kind === "sensitivity" && <Sensitivity report={report} open={open} />}
          {study.kind === "hub" && <HubAgainstDirect report={report} open={open} />}
          {study.kind === "budget" && <Budget report={report} open={open} />}
          {report.investment && (
            <WhereToInvest investment={report.investment} exempt={report.exemptFullCounties} />
          )}
          {report.uncertainty && <UncertainSupply uncertainty={report.uncertainty} />}
          <Card title="Every plan of the study" tools={<Downloads path={path} name="The study" />}>
            <Table
              label="Plans of the study"
              rows={report.points}
              columns={columnsOf(report, pageOf)}
            />
          </Card>
        </>
      )}
    </Loaded>
  );
}

function StudyStatus({ study, report }: { study: Study; report: StudyReport }) {
  const bank = useBank();
  const { points: all, solved, failed, cancelled } = study.progress;
  const trouble = report.points.find(
    (point) => point.state === "INFEASIBLE" || point.state === "FAILED",
  );
  return (
    <>
      {isUnderWay(study) && (
        <div class="card">
          <Waiting>
            {solved + failed + cancelled} of {counted(all, "plan")} are done. You can leave this
            page and come back.
          </Waiting>
          <progress max={all} value={solved + failed + cancelled} aria-label="Plans done" />
          {bank.allows("planner") && (
            <ActionButton work={() => send("POST", bank.api(`/studies/${study.id}/cancel`))}>
              Cancel the study
            </ActionButton>
          )}
        </div>
      )}
      {study.state === "CANCELLED" && (
        <Notice tone="warning">
          The study was canceled with {solved} of {counted(all, "plan")} done. Run it again to
          finish it; those are used again.
        </Notice>
      )}
      {trouble && (
        <Notice tone="bad">
          Some points have no plan. {trouble.reason}{" "}
          {failed > 0 && "Run the study again to try those once more."}
        </Notice>
      )}
    </>
  );
}

function columnsOf(
  { kind, knee }: StudyReport,
  pageOf: (point: StudyPoint) => string,
): Column<StudyPoint>[] {
  const varied: Record<StudyKind, Column<StudyPoint>[]> = {
    frontier: [],
    sensitivity: [
      { title: "Truck size", value: (point) => point.truckCapacity, words: pounds },
      { title: "Cost of a mile", value: (point) => point.shippingCostPerMile, words: rate },
    ],
    hub: [{ title: "Network", value: (point) => (point.hub ? "Through the hub" : "Direct") }],
    budget: [
      { title: "Budget", value: (point) => point.transportBudget, words: dollars },
      { title: "Collects", value: (point) => (point.collectAll ? "Everything" : "What pays") },
      { title: "Planned", value: (point) => point.deliveredPounds, words: pounds },
    ],
    investment: [{ title: "Planned", value: (point) => point.deliveredPounds, words: pounds }],
    uncertainty: [
      { title: "Month drawn", value: (point) => point.draw?.name },
      { title: "Supply", value: (point) => point.draw?.supply, words: pounds },
    ],
  };
  return [
    {
      title: "Allowed gap",
      value: (point) => point.equityCap,
      cell: (point) => (
        <>
          {points(point.equityCap)} {point.equityCap === knee && <Badge tone="good">Knee</Badge>}
        </>
      ),
    },
    ...varied[kind],
    { title: "Wasted", value: (point) => point.wastedPounds, words: pounds },
    { title: "Transport", value: (point) => point.transport, words: dollars },
    { title: "Transport and lost food", value: (point) => point.total, words: dollars },
    {
      title: "Plan",
      cell: (point) =>
        point.state === "SOLVED" ? (
          <a href={pageOf(point)}>{POINT_STATES.SOLVED}</a>
        ) : (
          POINT_STATES[point.state]
        ),
    },
  ];
}
