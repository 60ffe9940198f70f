import { withQuery } from "../api/client";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { FoodTypePicker, MonthPicker, useAskedFoodType, useMonth } from "../shell/period";
import { Tabs } from "../ui/panels";
import { periodName } from "../ui/words";
import { AgencyYears } from "./AgencyYears";
import { OrderLimits } from "./OrderLimits";
import { Review } from "./Review";

const TABS = { review: "Review", pounds: "The month’s pounds", year: "Twelve months" };

export function AgenciesPage({ tab }: { tab: string }) {
  const bank = useBank();
  const month = useMonth();
  const asked = useAskedFoodType();
  const foodType = tab === "review" ? undefined : asked;
  return (
    <>
      <PageTitle title={`Agencies: ${periodName({ month, foodType })}`}>
        <MonthPicker />
        {tab !== "review" && <FoodTypePicker value={foodType} allowAll />}
      </PageTitle>
      <Tabs
        label="Views of the agencies"
        links={Object.entries(TABS).map(([key, label]) => ({
          label,
          href: withQuery(bank.view(`/agencies/${key}`), { month, foodType }),
          current: key === tab,
        }))}
      />
      {tab === "review" ? (
        <Review month={month} />
      ) : tab === "year" ? (
        <AgencyYears to={month} foodType={foodType} />
      ) : (
        <OrderLimits month={month} foodType={foodType} />
      )}
    </>
  );
}
