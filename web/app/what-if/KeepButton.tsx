import { send, withQuery } from "../api/client";
import { hasPlan, type Period } from "../api/planning";
import type { Site } from "../api/records";
import { useRun } from "../runs/useRun";
import { type Places, useBank } from "../shell/bank";
import { navigate } from "../shell/router";
import { ConfirmButton } from "../ui/Dialog";
import { dollars, orDash, points, pounds, rate } from "../ui/format";
import { EXEMPTION_NAME, GAP_NAME } from "../ui/words";
import type { Changes } from "./changes";

/** Writes what was tried into the records, and asks for the month's plan. It waits until the trial has a plan. */
export function KeepButton({
  trial,
  period,
  changes,
  places,
}: {
  trial: string;
  period: Period;
  changes: Changes;
  places: Places;
}) {
  const bank = useBank();
  const run = useRun(trial).data;
  const { capacities, branches } = changes.suppose;
  const resized = [...places.counties, ...places.branches].filter(({ id }) =>
    Object.hasOwn(capacities, id),
  );

  async function keep() {
    await send("POST", bank.api("/kept-changes"), {
      ...period,
      parameters: changes.parameters,
      suppose: changes.suppose,
    });
    navigate(withQuery(bank.view(""), { month: period.month }));
  }

  if (!run || !hasPlan(run)) return null;
  return (
    <ConfirmButton
      primary
      label="Keep these changes…"
      question="Write these changes into your records?"
      yes="Keep them, and plan again"
      work={keep}
    >
      <ul>
        {settingsIn(changes.parameters, places.branches).map((setting) => (
          <li key={setting}>{setting}, for every food type and month.</li>
        ))}
        {resized.map((place) => (
          <li key={place.id}>
            {place.name} gets a {period.foodType} capacity of {orDash(capacities[place.id], pounds)}{" "}
            a month.
          </li>
        ))}
        {branches.map((branch) => (
          <li key={branch.id}>
            {branch.name} is added as a branch that plans may open, with no room for other food
            types.
          </li>
        ))}
      </ul>
    </ConfirmButton>
  );
}

function settingsIn(parameters: Changes["parameters"], branches: Site[]): string[] {
  const { equityCap, shippingCostPerMile, truckCapacity, hub, fleet } = parameters;
  const { collectAll, transportBudget, exemptFullCounties } = parameters;
  return [
    equityCap !== undefined && `${GAP_NAME}: ${points(equityCap)}`,
    exemptFullCounties !== undefined &&
      (exemptFullCounties ? EXEMPTION_NAME : "The allowed gap counts full counties too"),
    shippingCostPerMile !== undefined && `Shipping cost: ${rate(shippingCostPerMile)} a mile`,
    truckCapacity !== undefined && `Truck size: ${pounds(truckCapacity)}`,
    hub !== undefined && `Hub: ${branches.find(({ id }) => id === hub)?.name ?? "none"}`,
    fleet !== undefined && "One size of truck in place of the fleet",
    collectAll !== undefined && (collectAll ? "All food is collected" : "Food may be left behind"),
    transportBudget != null && `Transport budget: ${dollars(transportBudget)} a month`,
  ].filter((setting) => setting !== false);
}
