import { type Page, send, withQuery } from "../api/client";
import type { DeliveryCalendar, Schedule } from "../api/deliveries";
import type { Settings } from "../api/records";
import { together, useAll, useResource } from "../api/useResource";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { Card } from "../ui/panels";
import { nextStep, STAGES, type Step } from "./nextStep";
import { useMonthStatus } from "./status";

export function WhatNow({ month }: { month: string }) {
  const bank = useBank();
  const schedules = useAll<Schedule>(withQuery(bank.api("/schedules"), { month }));
  const approved = schedules.data
    ?.filter((each) => each.approvedAt)
    .toSorted((a, b) => Date.parse(b.approvedAt ?? "") - Date.parse(a.approvedAt ?? ""))[0];
  // The list does not say whether a calendar is stale.
  const isStale = useResource<Schedule>(approved ? bank.api(`/schedules/${approved.id}`) : null)
    .data?.stale;
  const unserved = useResource<DeliveryCalendar>(
    approved ? bank.api(`/schedules/${approved.id}/calendar`) : null,
  ).data?.unserved.length;
  const facts = together({
    statuses: together({
      dry: useMonthStatus({ month, foodType: "dry" }),
      frozen: useMonthStatus({ month, foodType: "frozen" }),
      refrigerated: useMonthStatus({ month, foodType: "refrigerated" }),
      produce: useMonthStatus({ month, foodType: "produce" }),
    }),
    settings: useResource<Settings>(bank.api("/settings")),
    agencies: useResource<Page<unknown>>(bank.api("/agencies?size=1")),
    trucks: useResource<Page<unknown>>(bank.api("/trucks?size=1")),
    schedules,
  });
  return (
    <Card title="What should I do now?">
      <Loaded of={facts}>
        {({ statuses, settings, agencies, trucks, schedules: all }) => (
          <OneStep
            month={month}
            step={nextStep({
              statuses: Object.values(statuses).filter(
                ({ foodType }) => settings.plannedFoodTypes[foodType],
              ),
              hasAgencies: agencies.total > 0,
              hasTrucks: trucks.total > 0,
              unserved: unserved ?? 0,
              calendar: approved
                ? isStale
                  ? "stale"
                  : "approved"
                : all.some((each) => each.state === "SUCCEEDED")
                  ? "draft"
                  : "none",
            })}
          />
        )}
      </Loaded>
    </Card>
  );
}

function OneStep({ month, step }: { month: string; step: Step }) {
  const bank = useBank();
  const reached = step.stage ? STAGES.indexOf(step.stage) : STAGES.length;

  async function work() {
    for (const foodType of step.plan ?? [])
      await send("POST", bank.api("/runs"), { month, foodType });
    for (const run of step.approve ?? []) await send("POST", bank.api(`/runs/${run}/approve`));
  }

  return (
    <>
      <p class="answer">{step.sentence}</p>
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
      {step.button && bank.allows("planner") && (
        <div class="toolbar">
          {step.review && (
            <a class="button primary" href={withQuery(bank.view("/agencies/review"), { month })}>
              Review the pounds
            </a>
          )}
          {step.view ? (
            <a class="button primary" href={withQuery(bank.view(step.view), { month })}>
              {step.button}
            </a>
          ) : (
            <ActionButton primary={!step.review} work={work}>
              {step.button}
            </ActionButton>
          )}
        </div>
      )}
    </>
  );
}
