import type { Api } from "./types";

export type Leg = Api["Leg"];
export type Cost = Api["Cost"];
export type CountyShare = Api["CountyShare"];

export type Shares = Pick<MonthReport, "note" | "needMeasure" | "counties">;

export type WhyReport = Api["WhyReport"];
export type Haulage = Api["Haulage"];

/** What becomes of the pounds that a plan does not deliver. */
export type Undelivered = Pick<
  CostReport,
  "carriedOverPounds" | "leftBehindPounds" | "stockPounds"
>;

export type CostReport = Api["CostReport"];
export type BranchStatement = Api["Statement"];
export type ShippingReport = Api["ShippingList"];
export type MapPlace = Api["MapPlace"];
export type Flow = Api["Flow"];
export type FlowMap = Api["FlowMap"];
export type MonthTotals = Api["MonthTotals"];
export type FoodTypeSummary = Api["FoodTypeSummary"];
export type MonthReport = Api["MonthReport"];
export type LedgerReport = Api["LedgerReport"];
export type FoodFlow = Api["FoodFlow"];
export type KnownMonths = Api["KnownMonths"];
