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

export function StudyForm({ kind, period }: { kind: StudyKind; period: Period }) {
  const bank = useBank();
  const action = useAction();
  const branches = useAll<Site>(bank.api("/branches"));
  const [values, setValues] = useState<FormValues>({});
  const bind = (name: string) => ({
    value: values[name] ?? "",
    onChange: (value: string) => setValues({ ...values, [name]: value }),
  });

  async function start() {
    const study = await send<Study>("POST", bank.api("/studies"), {
      kind,
      ...period,
      equityCaps: numbersIn(values.gaps, "The gaps")?.map((gap) => scaled(gap, 0.01)),
      shippingCosts: numbersIn(values.costs, "The shipping costs"),
      truckCapacities: numbersIn(values.trucks, "The truck sizes"),
      hub: values.hub === "" ? undefined : values.hub,
    });
    navigate(bank.view(`/studies/${study.id}`));
  }

  return (
    <Card title={STUDY_KINDS[kind].title}>
      <form onSubmit={submitting(action, start)}>
        <p>{STUDY_KINDS[kind].question}</p>
        <details>
          <summary>Choose what to try</summary>
          <Input
            label="Allowed gaps"
            unit="points"
            placeholder={kind === "sensitivity" ? "0 5 10" : "0 1 2 … 10"}
            hint={LIST_HINT}
            {...bind("gaps")}
          />
          {kind === "sensitivity" && (
            <>
              <Input
                label="Shipping costs"
                unit="$ a mile"
                placeholder="0 0.7235 5 10 15"
                {...bind("costs")}
              />
              <Input
                label="Truck sizes"
                unit="lb"
                placeholder="2000 4000 6000 11000"
                {...bind("trucks")}
              />
            </>
          )}
          {kind === "hub" && (
            <Select
              label="Hub"
              choices={[["", "Your hub, or the largest branch"], ...choicesOf(branches.data ?? [])]}
              {...bind("hub")}
            />
          )}
        </details>
        <Failure error={action.error} />
        <SubmitButton action={action}>Run this study</SubmitButton>
      </form>
    </Card>
  );
}

/** A comma inside a number is refused: "2,500" could be one value or two. */
function numbersIn(text: string | undefined, what: string): number[] | undefined {
  const words = (text ?? "").split(/,?\s+/).filter(Boolean);
  const wrong = words.find((word) => !/^\d*\.?\d+$/.test(word));
  if (wrong)
    throw new ApiError(
      422,
      `${what} hold “${wrong}”. Write plain numbers, with no commas or units. ${LIST_HINT}`,
    );
  return words.length > 0 ? words.map(Number) : undefined;
}
