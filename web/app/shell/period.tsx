import type { ComponentChildren } from "preact";
import { withQuery } from "../api/client";
import type { Period } from "../api/planning";
import { FOOD_TYPES, type FoodType } from "../api/records";
import type { MonthReport } from "../api/reports";
import { type Resource, useResource } from "../api/useResource";
import { useReportOfThePlans } from "../month/standing";
import { thisMonth } from "../ui/clock";
import { Empty, Loaded } from "../ui/feedback";
import { monthName } from "../ui/format";
import { Select } from "../ui/inputs";
import { FOOD_TYPE_CHOICES, periodName } from "../ui/words";
import { useBank } from "./bank";
import { navigate, useQuery } from "./router";

export { thisMonth };

export function monthsAgo(month: string): number {
  return indexOf(thisMonth()) - indexOf(month);
}

/** The month in the address; else this month, unless only others have plans. */
export function useMonth(): string {
  const { planned } = useBank().months;
  const asked = useQuery().get("month");
  if (asked && /^\d{4}-(0[1-9]|1[0-2])$/.test(asked)) return asked;
  return planned.includes(thisMonth()) ? thisMonth() : (planned.at(-1) ?? thisMonth());
}

export function useMonthReport(): Resource<MonthReport> {
  const month = useMonth();
  const report = useResource<MonthReport>(useBank().api(`/reports/months/${month}`));
  return useReportOfThePlans(month, report, ({ foodTypes }, status) =>
    foodTypes.some(
      ({ foodType, runId, approved }) =>
        foodType === status.foodType &&
        runId === status.standingRunId &&
        approved === (status.approvedRunId !== null),
    ),
  );
}

export function useAskedFoodType(): FoodType | undefined {
  const asked = useQuery().get("foodType");
  return FOOD_TYPES.find((type) => type === asked);
}

/** The period in the address, by default with the month's first food type that has a plan. */
export function WithPeriod({
  children,
}: {
  children: (period: Period, runId: string | null) => ComponentChildren;
}) {
  const month = useMonth();
  const asked = useAskedFoodType();
  return (
    <Loaded of={useMonthReport()}>
      {({ foodTypes }) => {
        const chosen = foodTypes.find((type) => (asked ? type.foodType === asked : type.runId));
        return children({ month, foodType: chosen?.foodType ?? "dry" }, chosen?.runId ?? null);
      }}
    </Loaded>
  );
}

/** A new period drops the rest of the address, which belonged to the old one. */
function goTo(change: { month?: string; foodType?: string }): void {
  const now = new URLSearchParams(location.search);
  navigate(
    withQuery(location.pathname, {
      month: now.get("month"),
      foodType: now.get("foodType"),
      ...change,
    }),
  );
}

export function MonthPicker() {
  const { planned, distributed } = useBank().months;
  const month = useMonth();
  const now = indexOf(thisMonth());
  const near = Array.from({ length: 25 }, (_, step) => monthAt(now - 12 + step));
  const months = [...new Set([...near, ...planned, ...distributed, month])].sort().reverse();
  return (
    <Select
      label="Month"
      value={month}
      choices={months.map((each) => [each, monthName(each)])}
      onChange={(chosen) => goTo({ month: chosen })}
    />
  );
}

export function FoodTypePicker({
  value,
  allowAll,
}: {
  value: FoodType | undefined;
  allowAll?: boolean;
}) {
  return (
    <Select
      label="Food type"
      value={value ?? ""}
      choices={allowAll ? [["", "All together"], ...FOOD_TYPE_CHOICES] : FOOD_TYPE_CHOICES}
      onChange={(chosen) => goTo({ foodType: chosen })}
    />
  );
}

export function NoPlanYet({ month, foodType }: { month: string; foodType?: FoodType }) {
  const bank = useBank();
  return (
    <Empty title={`There is no plan for ${periodName({ month, foodType })}`}>
      <p>Choose another month or food type above, or see what this one needs.</p>
      <a class="button primary" href={withQuery(bank.view(""), { month })}>
        Open the month
      </a>
    </Empty>
  );
}

function indexOf(month: string): number {
  return Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1;
}

function monthAt(index: number): string {
  return `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`;
}
