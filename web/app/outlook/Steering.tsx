import { withQuery } from "../api/client";
import type { OutlookStatus } from "../api/outlook";
import { changeSettings } from "../settings/change";
import { useBank } from "../shell/bank";
import { ConfirmButton } from "../ui/Dialog";
import { periodName } from "../ui/words";

/** Says whether the month's plans follow the outlook, and lets a planner change that. */
export function Steering({
  status: { steersTheMonth: steers, approvedApart },
  followsThePlans,
}: {
  status: OutlookStatus;
  followsThePlans: boolean;
}) {
  const bank = useBank();
  const [apart] = approvedApart;
  return (
    <div class="toolbar filters">
      <span>
        {!steers && !followsThePlans ? (
          "The month’s plans do not follow the outlook yet."
        ) : apart ? (
          <>
            The approved plans for {approvedApart.map(periodName).join(", ")} do not follow this
            outlook, and{" "}
            <a href={withQuery(bank.view(""), { month: apart.month })}>newer ones that do</a> are
            waiting for approval.
          </>
        ) : steers ? (
          "This month’s and next month’s plans follow the outlook."
        ) : (
          "These are the pounds that the month’s plans will give, if agencies take what they are given."
        )}{" "}
        <a href={bank.view("/settings")}>Its settings</a> say how long food keeps, and what is fair.
      </span>
      {bank.allows("planner") && (
        <ConfirmButton
          label={steers ? "Plan each month alone" : "Let it steer the plans"}
          question={steers ? "Plan each month alone?" : "Let the outlook steer the plans?"}
          yes={steers ? "Plan alone" : "Steer the plans"}
          primary={!steers && !followsThePlans}
          work={() => changeSettings(bank, { outlook: { steersTheMonth: !steers } })}
        >
          <p>
            {steers
              ? "Each plan will again give out all that it can."
              : "The outlook will hold food back for lean months and favor counties that are behind, and each county will get its pounds. Stock comes from the ledger, so record a count first if the ledger lacks what was thrown away."}{" "}
            A plan that is approved stays until you approve another.
          </p>
        </ConfirmButton>
      )}
    </div>
  );
}
