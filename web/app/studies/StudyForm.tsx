import { useState } from "preact/hooks";
import { ApiError, send } from "../api/client";
import type { Period, Study, StudyKind } from "../api/planning";
import type { Site } from "../api/records";
import { useAction } from "../api/useAction";
import { useAll } from "../api/useResource";
import { choicesOf, useBank } from "../shell/bank";
import { navigate } from "../shell/router";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure } from "../ui/feedback";
import { type FormValues, scaled } from "../ui/form";
import { Input, Select } from "../ui/inputs";
import { Card } from "../ui/panels";
import { STUDY_KINDS } from "./kinds";

const LIST_HINT = "Separate the values with spaces.";

/** One thing that a study can be told, under its name in the request. */
interface Option {
  name: string;
  label: string;
  unit: string;
  placeholder: string;
  /** From the unit that is typed to the request's. */
  factor?: number;
  /** Set for a single number; a list has the usual hint. */
  hint?: string;
}

function gaps(placeholder: string): Option {
  return { name: "equityCaps", label: "Allowed gaps", unit: "points", placeholder, factor: 0.01 };
}

const OPTIONS: Record<StudyKind, Option[]> = {
  frontier: [gaps("0 1 2 … 10")],
  sensitivity: [
    gaps("0 5 10"),
    {
      name: "shippingCosts",
      label: "Shipping costs",
      unit: "$ a mile",
      placeholder: "0 0.7235 5 10 15",
    },
    {
      name: "truckCapacities",
      label: "Truck sizes",
      unit: "lb",
      placeholder: "2000 4000 6000 11000",
    },
  ],
  hub: [gaps("0 1 2 … 10")],
  budget: [{ name: "budgets", label: "Budgets", unit: "$", placeholder: "Eight even steps" }],
  investment: [
    {
      name: "extraPounds",
      label: "Extra capacity to place",
      unit: "lb a month",
      placeholder: "All that would help",
      hint: "For counties and branches together.",
    },
  ],
  uncertainty: [
    {
      name: "spread",
      label: "Usual swing in supply",
      unit: "%",
      placeholder: "From your past donations",
      factor: 0.01,
      hint: "Needed if you have under six months of donations.",
    },
    gaps("0 5 10"),
  ],
};

export function StudyForm({ kind, period }: { kind: StudyKind; period: Period }) {
  const bank = useBank();
  const action = useAction();
  const [values, setValues] = useState<FormValues>({});
  const bind = (name: string) => ({
    value: values[name] ?? "",
    onChange: (value: string) => setValues({ ...values, [name]: value }),
  });

  async function start() {
    const study = await send<Study>("POST", bank.api("/studies"), {
      kind,
      ...period,
      ...Object.fromEntries(OPTIONS[kind].map((option) => [option.name, valueOf(option, values)])),
      hub: values.hub === "" ? undefined : values.hub,
    });
    navigate(bank.view(`/studies/${study.id}`));
  }

  const lacksSpread = action.error?.problems.some((problem) => problem.field === "spread");
  return (
    <Card title={STUDY_KINDS[kind].title}>
      <form onSubmit={submitting(action, start)}>
        <p>{STUDY_KINDS[kind].question}</p>
        <details open={kind === "uncertainty" || undefined}>
          <summary>Choose what to try</summary>
          {OPTIONS[kind].map(({ name, label, unit, placeholder, hint }) => (
            <Input
              key={name}
              {...{ label, unit, placeholder }}
              type={hint ? "number" : "text"}
              hint={hint ?? LIST_HINT}
              problem={
                name === "spread" && lacksSpread
                  ? "Give a swing from 1 to 100%, such as 15. It can be left out once you have six months of donations."
                  : undefined
              }
              {...bind(name)}
            />
          ))}
          {kind === "hub" && <HubChoice {...bind("hub")} />}
        </details>
        {!lacksSpread && <Failure error={action.error} />}
        <SubmitButton action={action}>Run this study</SubmitButton>
      </form>
    </Card>
  );
}

function HubChoice(choice: { value: string; onChange: (value: string) => void }) {
  const branches = useAll<Site>(useBank().api("/branches"));
  return (
    <Select
      label="Hub"
      choices={[
        ["", "Your hub, or the largest branch"],
        ...choicesOf(branches.data?.filter(({ active }) => active) ?? []),
      ]}
      {...choice}
    />
  );
}

/** A comma inside a number is refused: "2,500" could be one value or two. */
function valueOf(option: Option, values: FormValues): number | number[] | undefined {
  const words = (values[option.name] ?? "").split(/,?\s+/).filter(Boolean);
  const wrong = words.find((word) => !/^\d*\.?\d+$/.test(word));
  if (wrong)
    throw new ApiError(
      422,
      `${option.label}: “${wrong}” is not a plain number. Leave out commas, signs and units. ${option.hint ? "" : LIST_HINT}`,
    );
  const numbers = words.map((word) => scaled(Number(word), option.factor ?? 1));
  return option.hint || numbers.length === 0 ? numbers[0] : numbers;
}
