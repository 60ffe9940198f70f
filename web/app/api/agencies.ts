import type { Api } from "./types";

/** An agency as a report names it. */
export interface NamedAgency {
  id: string;
  name: string;
  county: string;
  countyName: string;
}

export type AgencyShare = Api["AgencyShare"];
export type Allocation = Api["AllocationReport"];
export type AgencyMonth = Api["AgencyMonth"];
export type MonthAllocation = Api["MonthAllocation"];
export type AgencyYear = Api["AgencyYear"];
export type AgencyHistory = Api["AgencyHistoryReport"];
export type CountyToAdd = Api["CountyToAdd"];
export type AgencyDoubts = Api["AgencyDoubts"];
export type Review = Api["Review"];
export type ToLookAt = Api["ToLookAt"];
export type CountyReview = Api["CountyReview"];
