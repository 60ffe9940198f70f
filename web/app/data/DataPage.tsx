import { DELIVERY_KINDS } from "../deliveries/kinds";
import { ImportHistory } from "../imports/ImportHistory";
import { ImportPanel } from "../imports/ImportPanel";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { Notice } from "../ui/feedback";
import { Tabs } from "../ui/panels";
import { ChangeLog } from "./ChangeLog";
import { MonthFigures } from "./MonthFigures";
import { RecordTable } from "./RecordTable";
import { isRecordKind, RECORD_KINDS } from "./kinds";

const OTHER_TABS = { import: "Import", figures: "A month’s figures", changes: "Changes" };

export function DataPage({ tab }: { tab: string }) {
  const bank = useBank();
  const tabs = [
    ...Object.entries(RECORD_KINDS)
      .filter(([key]) => !(key in DELIVERY_KINDS))
      .map(([key, kind]) => [key, kind.title] as const),
    ...Object.entries(OTHER_TABS),
  ];
  return (
    <>
      <PageTitle title="Data">
        <span class="downloads">
          <a download href={bank.api("/export")}>
            Download everything (zip)
          </a>
        </span>
      </PageTitle>
      <Tabs
        label="Kinds of data"
        links={tabs.map(([key, label]) => ({
          label,
          href: bank.view(`/data/${key}`),
          current: key === tab,
        }))}
      />
      {isRecordKind(tab) && <RecordTable key={tab} name={tab} />}
      {tab === "import" && (
        <>
          {bank.allows("planner") ? (
            <ImportPanel />
          ) : (
            <Notice>Only a planner can import a file.</Notice>
          )}
          <ImportHistory />
        </>
      )}
      {tab === "figures" && <MonthFigures />}
      {tab === "changes" && <ChangeLog />}
    </>
  );
}
