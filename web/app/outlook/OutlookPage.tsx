import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { Tabs } from "../ui/panels";
import { CountyPaths } from "./CountyPaths";
import { Forecasts } from "./Forecasts";
import { OwnFigures } from "./OwnFigures";
import { Replay } from "./Replay";
import { SupplyWhatIf } from "./SupplyWhatIf";
import { WithOutlook } from "./WithOutlook";
import { YearAhead } from "./YearAhead";

const TABS = {
  year: "The year",
  counties: "Counties",
  forecast: "Forecast",
  shocks: "If supply changes",
  replay: "The past year",
};

export function OutlookPage({ tab }: { tab: string }) {
  const bank = useBank();
  return (
    <>
      <PageTitle title="Outlook" />
      <Tabs
        label="Views of the outlook"
        links={Object.entries(TABS).map(([key, label]) => ({
          label,
          href: bank.view(`/outlook/${key}`),
          current: key === tab,
        }))}
      />
      {tab === "replay" ? (
        <Replay />
      ) : (
        <WithOutlook>
          {(report, status) => (
            <>
              {tab === "year" && <YearAhead report={report} status={status} />}
              {tab === "counties" && <CountyPaths report={report} />}
              {tab === "forecast" && <Forecasts report={report} />}
              {tab === "shocks" && <SupplyWhatIf current={report.id} />}
            </>
          )}
        </WithOutlook>
      )}
      {tab === "forecast" && <OwnFigures />}
    </>
  );
}
