import type { Problem } from "./client";
import type { FoodType, Unset } from "./records";
import type { Answered, Api } from "./types";

export type RunState = Api["RunState"];
export type PlanStatus = Api["PlanStatus"];
export type StudyKind = Api["StudyKind"];

export interface Period {
  month: string;
  foodType: FoodType;
}

export type Run = Api["Run"];
export type Study = Api["Study"];
export type MonthStatus = Omit<Api["MonthStatus"], "problems"> & { problems: Problem[] };
export type NextStep = Omit<Api["NextStep"], "problems"> & { problems: Problem[] };
export type MonthStanding = Omit<Api["MonthStanding"], "foodTypes" | "nextStep"> & {
  foodTypes: MonthStatus[];
  nextStep: NextStep;
};
export type Scenario = Answered<
  Api["Scenario"],
  | Unset
  | "latitude"
  | "longitude"
  | "notes"
  | "allotment"
  | "ledgerThrough"
  | "capacitiesFromHistory"
  | "outlook"
  | "alreadyDelivered"
  | "openingStock"
>;

export function isUnderWay(work: { state: RunState }): boolean {
  return work.state === "QUEUED" || work.state === "RUNNING";
}

export function hasPlan(run: Run): boolean {
  return run.planStatus === "OPTIMAL" || run.planStatus === "FEASIBLE";
}
