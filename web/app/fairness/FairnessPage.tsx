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
import { Loaded, Notice } from "../ui/feedback";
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
          const plans = report.foodTypes.filter(
            (type) => type.totals && (!foodType || type.foodType === foodType),
          );
          const follow = plans.some(
            (plan) => !plan.approved && plan.totals?.alreadyDeliveredPounds,
          );
          const [first] = plans;
          const path =
            !first || (follow && report.history)
              ? withQuery("/reports/history/shares", { from: month, to: month, foodType })
              : foodType
                ? `/reports/runs/${first.runId}/fairshare`
                : `/reports/months/${month}`;
          return (
            <>
              {follow && !report.history && (
                <Notice>
                  A plan that is not approved follows the shipments, so it cannot show how well they
                  keep to it.
                </Notice>
              )}
              <SharesOf path={path} isUnderWay={report.phase === "RUNNING"}>
                <History to={month} foodType={foodType} />
              </SharesOf>
            </>
          );
        }}
      </Loaded>
    </>
  );
}
