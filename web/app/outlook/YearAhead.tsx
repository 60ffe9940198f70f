import type { FoodMonth, OutlookReport, OutlookStatus } from "../api/outlook";
import { useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { type Column, Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Notice } from "../ui/feedback";
import { capitalized, monthName, percent, pounds, wholePercent } from "../ui/format";
import { type Choice, Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { FlowChart } from "./FlowChart";
import { Steering } from "./Steering";

const COLUMNS: Column<FoodMonth>[] = [
  { title: "Month", cell: ({ month }) => monthName(month, "short") },
  { title: "Stock at its start", value: (month) => month.openingStock, words: pounds },
  { title: "Supply", value: (month) => month.supply, words: pounds },
  { title: "To deliver", value: (month) => month.delivered, words: pounds },
  { title: "Need met", value: (month) => month.needMet, words: percent },
  { title: "Spoiled", value: (month) => month.spoiled, words: pounds },
  { title: "Stock at its end", value: (month) => month.stock, words: pounds },
];

/** Less is what rounding leaves on the shelves. */
const LEAST_STOCK = 10;

const holdsStock = (month: FoodMonth) => month.stock >= LEAST_STOCK;

const RISK: Column<FoodMonth> = {
  title: "Chance that it is used up",
  value: (month) => (holdsStock(month) ? month.ranges?.chanceOfNoStock : null),
  words: wholePercent,
};

export function YearAhead({ report, status }: { report: OutlookReport; status: OutlookStatus }) {
  const bank = useBank();
  const asked = useQuery().get("food") ?? "";
  const food = asked in report.byFoodType ? asked : "";
  const months = report.byFoodType[food] ?? report.months;
  const choices = Object.keys(report.byFoodType).map((type): Choice => [type, capitalized(type)]);
  return (
    <>
      <Card title="In short">
        <Sentences report={report} />
        <Steering status={status} followsThePlans={report.followsThePlans} />
      </Card>
      <Card
        title="Supply, deliveries and stock"
        tools={
          <Select
            label="Food type"
            hideLabel
            value={food}
            choices={[["", "All food"], ...choices]}
            onChange={(type) => setQuery({ food: type || null })}
          />
        }
      >
        <p class="muted">
          The lines follow the forecast. Eight futures in ten stay within the bands.
        </p>
        <FlowChart
          label="Supply and deliveries in each coming month. The table below has the figures."
          lines={[
            { name: "Supply", months, flow: "supply", color: "orange" },
            { name: "To deliver", months, flow: "delivered", color: "blue" },
          ]}
        />
        {months.some(holdsStock) && (
          <>
            <h3>Stock at the end of each month</h3>
            <FlowChart
              label="Stock at the end of each coming month"
              height={200}
              lines={[{ name: "Stock", months, flow: "stock", color: "green" }]}
            />
          </>
        )}
      </Card>
      <Card
        title="Month by month"
        tools={
          <Downloads
            path={bank.api(`/reports/outlooks/${report.id}`)}
            name="The outlook"
            table={food ? "food-types" : undefined}
          />
        }
      >
        <Table
          label="Month by month"
          columns={months.some(holdsStock) ? [...COLUMNS, RISK] : COLUMNS}
          rows={months}
          sortable={false}
        />
        <p class="muted">
          The first month starts with the stock that your ledger and your counts give. The pounds
          follow the forecast, and a month may bring more food or less.
        </p>
      </Card>
    </>
  );
}

export function Sentences({ report }: { report: OutlookReport }) {
  return (
    <>
      <ul>
        {report.sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      {report.notes.length > 0 && <Notice>{report.notes.join(" ")}</Notice>}
    </>
  );
}
