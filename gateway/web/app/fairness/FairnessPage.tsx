import { PageTitle } from "../shell/Frame";
import {
  FoodTypePicker,
  MonthPicker,
  NoPlanYet,
  useAskedFoodType,
  useMonth,
  useMonthReport,
} from "../shell/period";
import { Loaded } from "../ui/feedback";
import { History } from "./History";
import { SharesOf } from "./SharesOf";

export function FairnessPage() {
  const month = useMonth();
  const foodType = useAskedFoodType();
  return (
    <>
      <PageTitle title="Fairness">
        <MonthPicker />
        <FoodTypePicker value={foodType} allowAll />
      </PageTitle>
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
            <>
              <NoPlanYet month={month} foodType={foodType} />
              {history}
            </>
          );
        }}
      </Loaded>
    </>
  );
}
