import { useEffect } from "preact/hooks";
import type { Page } from "../api/client";
import { useResource } from "../api/useResource";
import { RecordTable } from "../data/RecordTable";
import { ImportPanel } from "../imports/ImportPanel";
import { FoodTypeCard } from "../month/FoodTypeCard";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { MonthPicker, thisMonth, useMonth, useMonthReport } from "../shell/period";
import { navigate, setQuery, useQuery } from "../shell/router";
import { Loaded } from "../ui/feedback";
import { Tabs } from "../ui/panels";
import { Checklist } from "./Checklist";
import { CountyPicker } from "./CountyPicker";

const STEPS = {
  counties: "1. Counties",
  branches: "2. Branches",
  files: "3. Files",
  plan: "4. First plan",
};

export function SetupPage({ step }: { step: string }) {
  const bank = useBank();
  const next = (key: keyof typeof STEPS, label: string) => (
    <p>
      <a class="button primary" href={bank.view(`/setup/${key}`)}>
        Next: {label}
      </a>
    </p>
  );
  return (
    <>
      <PageTitle title="Set-up" />
      <Tabs
        label="Steps"
        links={Object.entries(STEPS).map(([key, label]) => ({
          label,
          href: bank.view(`/setup/${key}`),
          current: key === step,
        }))}
      />
      {step === "counties" && (
        <CountyPicker onDone={() => navigate(bank.view("/setup/branches"))} />
      )}
      {step === "branches" && (
        <>
          <RecordTable name="branches" />
          {next("files", "bring your files")}
        </>
      )}
      {step === "files" && (
        <>
          <Checklist />
          <ImportPanel />
          {next("plan", "get a plan")}
        </>
      )}
      {step === "plan" && <FirstPlan />}
    </>
  );
}

function FirstPlan() {
  const newest = useResource<Page<{ date: string }>>(useBank().api("/donations?size=1"));
  const isChosen = useQuery().has("month");
  const latest = newest.data && (newest.data.items[0]?.date.slice(0, 7) ?? thisMonth());
  // A food bank that brought last year's files wants a month that they cover.
  useEffect(() => {
    if (latest && !isChosen) setQuery({ month: latest < thisMonth() ? latest : thisMonth() });
  }, [latest, isChosen]);
  return isChosen ? <Statuses /> : <Loaded of={newest}>{() => null}</Loaded>;
}

function Statuses() {
  const month = useMonth();
  const report = useMonthReport();
  return (
    <>
      <div class="toolbar filters">
        <MonthPicker />
        <p class="muted">
          Each food type is planned on its own, so leave out any that you do not handle. From now
          on, Fairshare plans again whenever your records change.
        </p>
      </div>
      <Loaded of={report}>
        {({ foodTypes }) => (
          <div class="columns">
            {foodTypes.map((summary) => (
              <FoodTypeCard
                key={month + summary.foodType}
                month={month}
                summary={summary}
                reloadSummary={report.reload}
              />
            ))}
          </div>
        )}
      </Loaded>
    </>
  );
}
