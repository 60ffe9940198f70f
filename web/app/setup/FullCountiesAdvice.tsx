import type { Page } from "../api/client";
import type { Settings } from "../api/records";
import { useResource } from "../api/useResource";
import { setExemption } from "../settings/change";
import { useBank } from "../shell/bank";
import { ActionButton } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { Badge, Card } from "../ui/panels";

/** The API's default is the paper's rule, which few food banks want, so the set-up asks. */
export function FullCountiesAdvice() {
  const bank = useBank();
  const counties = useResource<Page<unknown>>(bank.api("/counties?size=1")).data?.total;
  const settings = useResource<Settings>(bank.api("/settings"));
  if (counties === undefined || counties === 1) return null;
  return (
    <Loaded of={settings}>
      {({ parameters: { exemptFullCounties: isOn = false } }) => (
        <Card
          title="When a county is full"
          tools={<Badge tone={isOn ? "good" : "note"}>{isOn ? "In use" : "Recommended"}</Badge>}
        >
          <p>
            {isOn
              ? "A full county gets all that its agencies can take, and the other counties share the rest fairly."
              : "Plans keep all counties close in the part of their need that is met. So one county with no freezers would keep frozen food from all the others, and it would go to waste. We recommend that a full county gets all that its agencies can take, and that the others share the rest fairly."}
          </p>
          {bank.allows("planner") && (
            <ActionButton primary={!isOn} work={() => setExemption(bank, !isOn)}>
              {isOn ? "Keep all counties level instead" : "Let the others have more"}
            </ActionButton>
          )}
        </Card>
      )}
    </Loaded>
  );
}
