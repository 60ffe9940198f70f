import { useEffect } from "preact/hooks";
import type { Page } from "../api/client";
import { useResource } from "../api/useResource";
import { Overview } from "../month/MonthPage";
import { useBank } from "../shell/bank";
import { MonthPicker, monthsAgo, thisMonth, useMonthReport } from "../shell/period";
import { setQuery, useQuery } from "../shell/router";
import { Loaded } from "../ui/feedback";

const RECENT_MONTHS = 3;

export function FirstPlan() {
  const newest = useResource<Page<{ date: string }>>(useBank().api("/donations?size=1"));
  const isChosen = useQuery().has("month");
  const latest = newest.data && (newest.data.items[0]?.date.slice(0, 7) ?? thisMonth());
  // Recent files give this month an estimate. Older ones want a month that they cover.
  useEffect(() => {
    if (latest && !isChosen)
      setQuery({ month: monthsAgo(latest) > RECENT_MONTHS ? latest : thisMonth() });
  }, [latest, isChosen]);
  return isChosen ? <Statuses /> : <Loaded of={newest}>{() => null}</Loaded>;
}

function Statuses() {
  const report = useMonthReport();
  return (
    <>
      <div class="toolbar filters">
        <MonthPicker />
        <p class="muted">From now on, Fairshare plans again whenever your records change.</p>
      </div>
      <Loaded of={report}>{(loaded) => <Overview report={loaded} />}</Loaded>
    </>
  );
}
