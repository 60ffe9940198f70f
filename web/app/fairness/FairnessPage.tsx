import { withQuery } from "../api/client";
import { LedgerAge } from "../month/LedgerAge";
import { PageTitle } from "../shell/Frame";
import {
  FoodTypePicker,
  MonthPicker,
  useAskedFoodType,
  useMonth,
  useMonthReport,
} from "../shell/period";
import { Loaded } from "../ui/feedback";
import { periodName } from "../ui/words";
import { History } from "./History";
import { SharesOf } from "./SharesOf";

export function FairnessPage() {
  const month = useMonth();
  const foodType = useAskedFoodType();
  return (
    <>
      <PageTitle
        title={`Fairness of ${foodType ? "" : "all food in "}${periodName({ month, foodType })}`}
      >
        <MonthPicker />
        <FoodTypePicker value={foodType} allowAll />
      </PageTitle>
      <LedgerAge />
      <Loaded of={useMonthReport()}>
        {(report) => {
          const run = report.foodTypes.find(
            (type) => type.foodType === foodType && type.totals,
          )?.runId;
          const history = <History to={month} foodType={foodType} />;
          if (run) return <SharesOf path={`/reports/runs/${run}/fairshare`}>{history}</SharesOf>;
          if (!foodType && report.totals)
            return <SharesOf path={`/reports/months/${month}`}>{history}</SharesOf>;
          return (
            <SharesOf
              path={withQuery("/reports/history/shares", { from: month, to: month, foodType })}
            >
              {history}
            </SharesOf>
          );
        }}
      </Loaded>
    </>
  );
}
