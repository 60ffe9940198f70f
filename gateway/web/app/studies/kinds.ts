import type { StudyKind } from "../api/planning";

export const STUDY_KINDS: Record<StudyKind, { title: string; question: string }> = {
  frontier: {
    title: "Fairness against waste",
    question:
      "How much waste does each point of allowed gap between counties save, and where does the saving end?",
  },
  sensitivity: {
    title: "Shipping cost and truck size",
    question: "How do waste and cost respond to dearer miles and to smaller trucks?",
  },
  hub: {
    title: "A hub against direct shipping",
    question: "What does it cost to collect everything at one branch first?",
  },
};

export interface StudyPoint {
  runId: string;
  state: "PENDING" | "SOLVED" | "INFEASIBLE" | "FAILED" | "CANCELLED";
  reason: string | null;
  equityCap: number;
  shippingCostPerMile: number;
  truckCapacity: number;
  hub: string | null;
  wastedPounds: number | null;
  transport: number | null;
  total: number | null;
}

export interface StudyReport {
  kind: StudyKind;
  complete: boolean;
  knee: number | null;
  leastWastedPounds: number | null;
  savings: { equityCap: number; saving: number | null }[];
  points: StudyPoint[];
}
