import type { Answered, Api } from "./types";

export const FOOD_TYPES = ["dry", "frozen", "refrigerated", "produce"] as const;
export type FoodType = (typeof FOOD_TYPES)[number];
export type ByFoodType = Partial<Record<FoodType, number>>;

export const NEED_MEASURES = ["foodInsecurity", "poverty"] as const;
export type NeedMeasure = (typeof NEED_MEASURES)[number];

export const ROLES = ["viewer", "planner", "admin", "operator"] as const;
export type Role = (typeof ROLES)[number];
export type FoodBank = Answered<Api["FoodBank"]>;

/** Any record. A change sends back the version that it was made on. */
export interface Stored {
  id: string;
  version: number;
}

export interface Site {
  id: string;
  name: string;
  latitude?: number | null;
  longitude?: number | null;
  /** False for a branch or an agency that has closed. */
  active?: boolean;
}

export interface StoredPlace extends Site, Stored {
  capacity?: ByFoodType;
}

/** An answer leaves these parameters out while they are not set. */
export type Unset = "hub" | "fleet" | "transportBudget" | "exemptFullCounties";
export type ModelParameters = Answered<Api["Parameters"], Unset>;
export type ExpectedSupply = Answered<Api["ExpectedSupply"]>;
export type Settings = Answered<
  Api["SettingsRecord"],
  Unset | "needMeasure" | "distributionsNote" | "impliedTimeZone" | "mealsTarget"
>;
export type Outline = Api["Outline"];

export type ProgramKind = Api["ProgramKind"];

export interface Program extends Site {
  kind: ProgramKind;
}
