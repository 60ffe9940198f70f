import { useState } from "preact/hooks";
import { send } from "../api/client";
import type { FoodMonth, OutlookReport, OutlookRun, SupplyChange } from "../api/outlook";
import type { Site } from "../api/records";
import { useAction } from "../api/useAction";
import { useAll } from "../api/useResource";
import { choicesOf, useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { ActionButton, SubmitButton, submitting } from "../ui/buttons";
import { Empty, Failure, Notice } from "../ui/feedback";
import { scaled } from "../ui/form";
import { percent, pounds, signed } from "../ui/format";
import { Input, Select } from "../ui/inputs";
import { Card, Figures } from "../ui/panels";
import { FlowChart } from "./FlowChart";
import { WhenSolved } from "./WhenSolved";
import { Sentences } from "./YearAhead";

const MOST_OFFERS = 3;

/** What if donations fall, or a source stops? The records do not change. */
export function SupplyWhatIf({ current }: { current: string }) {
  const bank = useBank();
  const trial = useQuery().get("trial");
  return (
    <>
      {bank.allows("planner") ? (
        <Question />
      ) : (
        !trial && (
          <Empty title="Trying things out is for planners">
            <p>Ask one of the food bank’s admins for that role.</p>
          </Empty>
        )
      )}
      {trial && (
        <WhenSolved<OutlookReport>
          path={`/outlooks/${encodeURIComponent(trial)}`}
          waiting="Planning the year again…"
        >
          {(report, { basedOn }) => (
            <>
              {basedOn !== current && (
                <Notice>
                  This was tried on other records than those of the outlook that you have now.
                </Notice>
              )}
              {basedOn ? (
                <WhenSolved<OutlookReport>
                  path={`/outlooks/${basedOn}`}
                  waiting="Planning the year with no change…"
                >
                  {(base) => <Answer base={base} report={report} />}
                </WhenSolved>
              ) : (
                <Answer report={report} />
              )}
            </>
          )}
        </WhenSolved>
      )}
    </>
  );
}

function Question() {
  const bank = useBank();
  const action = useAction();
  const sources = useAll<Site>(bank.api("/sources")).data ?? [];
  const [typed, setTyped] = useState({ source: "", change: "-10", months: "" });

  async function ask(change: SupplyChange) {
    const run = await send<OutlookRun>("POST", bank.api("/outlooks"), { changes: [change] });
    setQuery({ trial: run.id });
  }

  const askAsTyped = () =>
    ask({
      factor: scaled(100 + Number(typed.change), 0.01),
      source: typed.source || undefined,
      months: typed.months ? Number(typed.months) : undefined,
    });
  return (
    <Card title="What if, from next month…">
      <div class="toolbar">
        <ActionButton work={() => ask({ factor: 0.8 })}>Donations fall by a fifth</ActionButton>
        {sources.slice(0, MOST_OFFERS).map(({ id, name }) => (
          <ActionButton key={id} work={() => ask({ factor: 0, source: id, months: 3 })}>
            Food from {name} stops for three months
          </ActionButton>
        ))}
      </div>
      <form class="toolbar" onSubmit={submitting(action, askAsTyped)}>
        <Select
          label="Supply from"
          value={typed.source}
          choices={[["", "Everywhere"], ...choicesOf(sources)]}
          onChange={(source) => setTyped({ ...typed, source })}
        />
        <Input
          required
          label="Changes by"
          unit="%, from −100"
          type="number"
          value={typed.change}
          onChange={(change) => setTyped({ ...typed, change })}
        />
        <Input
          label="For"
          unit="months"
          type="number"
          placeholder="All year"
          value={typed.months}
          onChange={(months) => setTyped({ ...typed, months })}
        />
        <SubmitButton action={action}>Try it</SubmitButton>
        <Failure error={action.error} />
      </form>
    </Card>
  );
}

/** The base is the outlook of the same records, with no change. */
function Answer({ base, report }: { base?: OutlookReport; report: OutlookReport }) {
  const delivered = (months: FoodMonth[]) =>
    months.reduce((sum, month) => sum + month.delivered, 0);
  const leanest = (months: FoodMonth[]) => Math.min(...months.map((month) => month.needMet));
  const held = (months: FoodMonth[]) => months[0]?.stock ?? 0;
  const change = (figure: (months: FoodMonth[]) => number, before: FoodMonth[]) =>
    signed(pounds)(figure(report.months) - figure(before));
  return (
    <Card title={report.whatIf ?? "With no change"}>
      {base && (
        <Figures
          items={[
            ["To deliver in the year", change(delivered, base.months)],
            ["Held back this month", change(held, base.months)],
            [
              "Need met in the leanest month",
              `${percent(leanest(report.months))}, from ${percent(leanest(base.months))}`,
            ],
          ]}
        />
      )}
      <Sentences report={report} />
      <FlowChart
        label="Supply and deliveries with the change, beside the deliveries without it"
        lines={[
          { name: "Supply", months: report.months, flow: "supply", color: "orange" },
          { name: "To deliver", months: report.months, flow: "delivered", color: "blue" },
          ...(base
            ? [
                {
                  name: "Without the change",
                  months: base.months,
                  flow: "delivered",
                  color: "gray",
                  faint: true,
                } as const,
              ]
            : []),
        ]}
      />
    </Card>
  );
}
