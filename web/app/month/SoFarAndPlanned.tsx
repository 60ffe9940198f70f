import type { MonthReport } from "../api/reports";
import { count, dollars, pounds } from "../ui/format";
import { Card, Figures } from "../ui/panels";
import { PLANNED } from "../ui/words";
import { LedgerAge } from "./LedgerAge";
import { MonthFiles } from "./MonthFiles";
import type { Figure } from "./headline";

/** All food together: what the ledger shows so far, and apart from that what the plans say. */
export function SoFarAndPlanned({ report }: { report: MonthReport }) {
  const { month, phase, totals, answers } = report;
  const soFar = phase === "RUNNING" ? report.ledger?.totals : undefined;
  const left: Figure[] =
    soFar?.stillPlannedPounds == null ? [] : [["Still planned", pounds(soFar.stillPlannedPounds)]];
  return (
    <div class={soFar && totals ? "columns" : undefined}>
      {soFar && (
        <Card title="So far">
          <Figures
            large
            items={[
              ["Came in", pounds(soFar.receivedPounds)],
              ["Gone out", pounds(soFar.shippedPounds)],
              ["Written off", pounds(soFar.writtenOffPounds)],
            ]}
          />
          <LedgerAge />
          <p class="muted">{report.ledger?.notes.join(" ")}</p>
        </Card>
      )}
      {totals && (
        <Card title="The plans" tools={<MonthFiles month={month} />}>
          <Figures
            large
            items={[
              ...left,
              [PLANNED, pounds(totals.deliveredPounds)],
              ["Meals planned", count(totals.meals)],
              ["Planned cost", dollars(totals.cost.total)],
            ]}
          />
          <p class="muted">
            {phase === "ENDED" &&
              "The ledger has no shipments for this month, so these are plans, and not what happened. "}
            {answers.money}
          </p>
          {!soFar && <LedgerAge />}
        </Card>
      )}
    </div>
  );
}
