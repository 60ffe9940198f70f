import { useState } from "preact/hooks";
import { send } from "../api/client";
import type { ExpectedSupply, FoodType, Settings } from "../api/records";
import { useAction } from "../api/useAction";
import { useResource } from "../api/useResource";
import { useBank } from "../shell/bank";
import { type Column, Table } from "../ui/Table";
import { ActionButton, SubmitButton, submitting } from "../ui/buttons";
import { Failure, Loaded } from "../ui/feedback";
import { capitalized, monthName, pounds } from "../ui/format";
import { type Choice, Input, Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { FOOD_TYPE_CHOICES } from "../ui/words";

/** The planner's own figures for a month's supply, which win over the forecast. */
export function OwnFigures() {
  const settings = useResource<Settings>(useBank().api("/settings"));
  return (
    <Card title="Your own figures">
      <p>
        If you know what a month will bring, your figure takes the forecast’s place. No month is
        planned with less than is pledged for it.
      </p>
      <Loaded of={settings}>{(now) => <Figures settings={now} />}</Loaded>
    </Card>
  );
}

function Figures({ settings }: { settings: Settings }) {
  const bank = useBank();
  const action = useAction();
  const months = comingMonths(settings.timeZone);
  const [typed, setTyped] = useState({ month: months[1] ?? "", foodType: "dry", pounds: "" });
  const figures = settings.outlook.expectedSupply.filter(({ month }) => months.includes(month));
  const without = (one: { month: string; foodType: string }) =>
    figures.filter(({ month, foodType }) => month !== one.month || foodType !== one.foodType);
  const save = (expectedSupply: ExpectedSupply[]) =>
    send("PUT", bank.api("/settings"), { version: settings.version, outlook: { expectedSupply } });

  async function add() {
    const figure = {
      month: typed.month,
      foodType: typed.foodType as FoodType,
      pounds: Number(typed.pounds),
    };
    await save([...without(typed), figure].toSorted((a, b) => a.month.localeCompare(b.month)));
    setTyped({ ...typed, pounds: "" });
  }

  const columns: Column<ExpectedSupply>[] = [
    { title: "Month", cell: ({ month }) => monthName(month) },
    { title: "Food type", cell: ({ foodType }) => capitalized(foodType) },
    { title: "Supply", value: (figure) => figure.pounds, words: pounds },
  ];
  const removal: Column<ExpectedSupply> = {
    title: "Change",
    cell: (figure) => (
      <ActionButton quiet work={() => save(without(figure))}>
        Remove
      </ActionButton>
    ),
  };
  return (
    <>
      {figures.length > 0 && (
        <Table
          label="Your own figures"
          rows={figures}
          sortable={false}
          columns={bank.allows("planner") ? [...columns, removal] : columns}
        />
      )}
      {bank.allows("planner") && (
        <form class="toolbar" onSubmit={submitting(action, add)}>
          <Select
            label="Month"
            value={typed.month}
            choices={months.map((month): Choice => [month, monthName(month)])}
            onChange={(month) => setTyped({ ...typed, month })}
          />
          <Select
            label="Food type"
            value={typed.foodType}
            choices={FOOD_TYPE_CHOICES}
            onChange={(foodType) => setTyped({ ...typed, foodType })}
          />
          <Input
            required
            label="All its supply"
            unit="lb"
            type="number"
            value={typed.pounds}
            onChange={(text) => setTyped({ ...typed, pounds: text })}
          />
          <SubmitButton action={action}>Use this figure</SubmitButton>
          <Failure error={action.error} />
        </form>
      )}
    </>
  );
}

/** The outlook's twelve, by the food bank's own clock. */
function comingMonths(timeZone: string): string[] {
  const now = (part: Intl.DateTimeFormatOptions) =>
    Number(new Date().toLocaleDateString("en-US", { timeZone, ...part }));
  const [year, month] = [now({ year: "numeric" }), now({ month: "numeric" })];
  return Array.from({ length: 12 }, (_, ahead) =>
    new Date(Date.UTC(year, month - 1 + ahead)).toISOString().slice(0, 7),
  );
}
