import type { MonthStatus } from "../api/planning";
import type { FoodType } from "../api/records";
import { counted } from "../ui/format";
import { firstMissing } from "./missing";

export const STAGES = ["Records", "Plans", "Approval", "Calendar"] as const;

/** What a month needs next. With no stage, it needs nothing. */
export interface Step {
  stage?: (typeof STAGES)[number];
  sentence: string;
  button?: string;
  view?: string;
  plan?: FoodType[];
  approve?: string[];
  /** Whether there are agencies' pounds to look over first. */
  review?: boolean;
}

export interface Facts {
  statuses: MonthStatus[];
  hasAgencies: boolean;
  hasTrucks: boolean;
  calendar: "none" | "draft" | "stale" | "approved";
  /** The loads that the approved calendar leaves with no truck. */
  unserved: number;
}

/** A food type that lacks figures does not hold up those that can be planned. */
export function nextStep({ statuses, ...facts }: Facts): Step {
  if (statuses.some((status) => status.pendingRunId))
    return { stage: "Plans", sentence: "New plans are being worked out." };
  const plannable = statuses.filter((status) =>
    status.problems.every((problem) => problem.field === "run"),
  );
  if (plannable.length === 0) {
    const closest = statuses.toSorted((a, b) => a.problems.length - b.problems.length)[0];
    const missing = firstMissing(closest?.problems ?? []);
    return {
      stage: "Records",
      ...(missing ?? {
        sentence: "No food type is planned.",
        button: "Open the settings",
        view: "/settings",
      }),
    };
  }
  const behind = plannable.filter(
    (status) => status.stale || !status.latestRunId || status.problems.length > 0,
  );
  if (behind.length > 0) {
    return {
      stage: "Plans",
      sentence: behind.some((status) => status.latestRunId)
        ? "The records have changed since the plans were made."
        : "The records are ready.",
      button: "Plan the month",
      plan: behind.map((status) => status.foodType),
    };
  }
  const waiting = plannable
    .filter((status) => !status.approvedRunId)
    .flatMap((status) => status.latestRunId ?? []);
  if (waiting.length > 0) {
    return {
      stage: "Approval",
      sentence: `${counted(waiting.length, "plan is", "plans are")} ready. A plan that you approve stays as it is when the records change.`,
      button: waiting.length === 1 ? "Approve the plan" : `Approve the ${waiting.length} plans`,
      approve: waiting,
      review: facts.hasAgencies,
    };
  }
  return calendarStep(
    facts,
    plannable.some((status) => status.changesFromApproved),
  );
}

function calendarStep(
  { hasAgencies, hasTrucks, calendar, unserved }: Omit<Facts, "statuses">,
  hasNewerPlan: boolean,
): Step {
  const stage = "Calendar";
  if (calendar === "approved" && unserved > 0 && !hasNewerPlan)
    return {
      stage,
      sentence: `The calendar is approved, but no truck carries ${counted(unserved, "load")}.`,
      button: "See what is unserved",
      view: "/deliveries",
    };
  if (calendar === "approved") {
    return hasNewerPlan
      ? {
          stage: "Approval",
          sentence:
            "There is a newer plan than an approved one. Its card below says what it changes.",
        }
      : {
          sentence: "The plans and the calendar are approved.",
          button: "Print the drivers’ sheets",
          view: "/deliveries",
        };
  }
  if (calendar === "stale")
    return {
      stage,
      sentence: "The plans or the records have changed since the calendar was approved.",
      button: "Review the calendar",
      view: "/deliveries",
    };
  if (calendar === "draft")
    return {
      stage,
      sentence: "A calendar is waiting for your approval.",
      button: "Open the calendar",
      view: "/deliveries",
    };
  if (!hasAgencies)
    return {
      stage,
      sentence: "With your list of agencies, each gets its own pounds and delivery days.",
      button: "Bring your agencies",
      view: "/setup",
    };
  return hasTrucks
    ? {
        stage,
        sentence: "The plans are approved, and need days and trucks.",
        button: "Go to the calendar",
        view: "/deliveries",
      }
    : {
        stage,
        sentence: "The plans are approved. A calendar needs at least one truck.",
        button: "Add your trucks",
        view: "/deliveries/trucks",
      };
}
