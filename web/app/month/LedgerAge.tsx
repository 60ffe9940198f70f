import { useBank } from "../shell/bank";
import { monthsAgo, useMonthReport } from "../shell/period";
import { today } from "../ui/clock";
import { Notice } from "../ui/feedback";
import { count } from "../ui/format";

/** A ledger that is imported every week or two is never older than this. */
const OLD_DAYS = 15;
const MS_A_DAY = 86_400_000;

/** Says how old the ledger behind the chosen month's pounds is, and warns if the month is still to be sent. */
export function LedgerAge() {
  const bank = useBank();
  const report = useMonthReport().data;
  const ledgerThrough = report?.ledger?.through ?? report?.ledgerThrough;
  if (!report || !ledgerThrough || report.history) return null;
  const { month } = report;
  const day = new Date(`${ledgerThrough}T00:00`).toLocaleDateString("en-US", { dateStyle: "long" });
  const days = (Date.parse(today()) - Date.parse(ledgerThrough)) / MS_A_DAY;
  return days > OLD_DAYS && monthsAgo(month) <= 0 ? (
    <Notice tone="warning">
      These pounds go by the ledger up to {day}, which is {count(days)} days ago.{" "}
      {bank.allows("planner") && <a href={bank.view("/setup")}>Bring a newer one</a>}
    </Notice>
  ) : (
    <p class="muted">These pounds go by the ledger up to {day}.</p>
  );
}
