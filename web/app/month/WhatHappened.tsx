import type { FoodFlow, LedgerReport, MonthReport } from "../api/reports";
import { type Column, Table } from "../ui/Table";
import { Notice } from "../ui/feedback";
import { capitalized, count, pounds, signed } from "../ui/format";
import { Card, Figures } from "../ui/panels";
import { MonthFiles } from "./MonthFiles";
import type { Figure } from "./headline";

const COLUMNS: (Column<FoodFlow> & { value: (food: FoodFlow) => number | null })[] = [
  { title: "Came in", value: (food) => food.receivedPounds, words: pounds },
  { title: "Went out", value: (food) => food.shippedPounds, words: pounds },
  { title: "Collected by agencies", value: (food) => food.directPounds, words: pounds },
  { title: "Written off", value: (food) => food.writtenOffPounds, words: pounds },
  { title: "Change in stock", value: (food) => food.stockChangePounds, words: signed(pounds) },
  { title: "Approved plan", value: (food) => food.approvedPounds, words: pounds },
];

/** A month that has ended, as the ledger has it, with the approved plan beside it. */
export function WhatHappened({
  report: { month, answers },
  ledger,
}: {
  report: MonthReport;
  ledger: LedgerReport;
}) {
  const { totals, foodTypes, notes } = ledger;
  const cameIn: Figure[] =
    totals.receivedPounds === 0 ? [] : [["Came in", pounds(totals.receivedPounds)]];
  return (
    <Card title="What happened" tools={<MonthFiles month={month} table="ledger" />}>
      <Figures
        large
        items={[
          ...cameIn,
          ["Went out", pounds(totals.shippedPounds)],
          ["Meals", count(totals.meals)],
          ["Written off", pounds(totals.writtenOffPounds)],
        ]}
      />
      {notes.length > 0 && <Notice tone="warning">{notes.join(" ")}</Notice>}
      <Table
        label="Each food type, by the ledger"
        sortable={false}
        stacksOnAPhone
        rows={foodTypes}
        columns={[
          { title: "Food", value: (food) => capitalized(food.foodType ?? "") },
          ...COLUMNS.filter((column) => foodTypes.some((food) => column.value(food))),
        ]}
      />
      <p class="muted">
        These figures are from the ledger. {answers.approval} {answers.money}
      </p>
    </Card>
  );
}
