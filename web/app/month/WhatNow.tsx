import { send, withQuery } from "../api/client";
import type { MonthStanding, NextStep } from "../api/planning";
import { ApproveButton } from "../runs/ApproveButton";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { Card } from "../ui/panels";
import { firstMissing } from "./missing";
import { useStanding } from "./standing";

const STAGES = ["Records", "Plans", "Approval", "Calendar"] as const;

/** A step with no stage comes after them all. */
interface Way {
  stage?: (typeof STAGES)[number];
  button?: string;
  view?: string;
}

const WAYS: Record<NextStep["action"], Way> = {
  CHOOSE_FOOD_TYPES: { stage: "Records", button: "Open the settings", view: "/settings" },
  SUPPLY_RECORDS: { stage: "Records" },
  PLAN: { stage: "Plans" },
  WAIT: { stage: "Plans" },
  APPROVE: { stage: "Approval" },
  APPROVE_NEWER: { stage: "Approval" },
  BRING_AGENCIES: { stage: "Calendar", button: "Bring your agencies", view: "/setup" },
  ADD_TRUCKS: { stage: "Calendar", button: "Add your trucks", view: "/deliveries/trucks" },
  MAKE_CALENDAR: { stage: "Calendar", button: "Go to the calendar", view: "/deliveries" },
  APPROVE_CALENDAR: { stage: "Calendar", button: "Open the calendar", view: "/deliveries" },
  RENEW_CALENDAR: { stage: "Calendar", button: "Review the calendar", view: "/deliveries" },
  PLACE_UNSERVED: { stage: "Calendar", button: "See what is unserved", view: "/deliveries" },
  PRINT_SHEETS: { button: "Print the drivers’ sheets", view: "/deliveries" },
  BRING_LEDGER: { button: "Bring your ledger", view: "/setup" },
  REPORT_TO_BOARD: {},
};

export function WhatNow({ month }: { month: string }) {
  return (
    <Card title="What should I do now?">
      <Loaded of={useStanding(month)}>{(standing) => <OneStep standing={standing} />}</Loaded>
    </Card>
  );
}

function OneStep({ standing: { month, hasAgencies, nextStep } }: { standing: MonthStanding }) {
  const bank = useBank();
  const { action, foodTypes, runIds } = nextStep;
  const { stage, sentence, button, view } = {
    ...WAYS[action],
    sentence: nextStep.sentence,
    ...firstMissing(nextStep.problems),
  };
  const isOver = action === "BRING_LEDGER" || action === "REPORT_TO_BOARD";
  const mayPlan = bank.allows("planner");
  const plans = action === "APPROVE_NEWER" ? "newer plan" : "plan";

  async function plan() {
    for (const foodType of foodTypes) await send("POST", bank.api("/runs"), { month, foodType });
  }

  return (
    <>
      <p class="answer">{sentence}</p>
      {!isOver && <Stages reached={stage ? STAGES.indexOf(stage) : STAGES.length} />}
      <div class="toolbar">
        {action === "REPORT_TO_BOARD" && (
          <a class="button primary" download href={bank.api(`/reports/months/${month}/board`)}>
            Get the board’s report
          </a>
        )}
        {mayPlan && view && (
          <a class="button primary" href={withQuery(bank.view(view), { month })}>
            {button}
          </a>
        )}
        {mayPlan && foodTypes.length > 0 && (
          <ActionButton primary={!isOver} work={plan}>
            {isOver ? "Plan it in hindsight" : "Plan the month"}
          </ActionButton>
        )}
        {mayPlan && runIds.length > 0 && hasAgencies && (
          <a class="button primary" href={withQuery(bank.view("/agencies/review"), { month })}>
            Review the pounds
          </a>
        )}
        {runIds.length > 0 && (
          <ApproveButton runs={runIds} primary={!hasAgencies}>
            {runIds.length === 1
              ? `Approve the ${plans}`
              : `Approve the ${runIds.length} ${plans}s`}
          </ApproveButton>
        )}
      </div>
    </>
  );
}

function Stages({ reached }: { reached: number }) {
  return (
    <ol class="stages">
      {STAGES.map((stage, index) => (
        <li
          key={stage}
          class={index < reached ? "done" : undefined}
          aria-current={index === reached ? "step" : undefined}
        >
          {stage}
          {index < reached && <span class="unseen">, done</span>}
        </li>
      ))}
    </ol>
  );
}
