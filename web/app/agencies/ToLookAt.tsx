import { useState } from "preact/hooks";
import type { ToLookAt } from "../api/agencies";
import { send } from "../api/client";
import { useBank } from "../shell/bank";
import { type Column, Table } from "../ui/Table";
import { ActionButton } from "../ui/buttons";
import { count } from "../ui/format";
import { Card } from "../ui/panels";
import { besideTheUsual } from "./usual";

const CONCERNS: Record<ToLookAt["concern"], string> = {
  LARGE_CHANGE: "The largest changes",
  DORMANT: "Dormant agencies",
  NEW: "New agencies",
  COUNT_OF_PEOPLE: "Counts of people that are far from the pounds",
};

const SHOWN_AT_FIRST = 5;

export function ToLookAtCard({ month, items }: { month: string; items: ToLookAt[] }) {
  const bank = useBank();
  return (
    <Card
      title="To look at"
      tools={<a href={bank.view("/data/overrides")}>Floors and fixed pounds</a>}
    >
      {items.length === 0 && <p>No agency stands out.</p>}
      {Object.entries(CONCERNS).map(([concern, title]) => (
        <Concern
          key={concern}
          title={title}
          month={month}
          items={items.filter((item) => item.concern === concern)}
        />
      ))}
    </Card>
  );
}

function Concern({ title, month, items }: { title: string; month: string; items: ToLookAt[] }) {
  const bank = useBank();
  const [showsAll, setShowsAll] = useState(false);
  if (items.length === 0) return null;
  const restart: Column<ToLookAt> = {
    title: "Action",
    cell: (item) => <Restart key={item.id} month={month} agency={item} />,
  };
  return (
    <>
      <h3>
        {title} ({count(items.length)})
      </h3>
      <Table
        label={title}
        stacksOnAPhone
        sortable={false}
        rows={showsAll ? items : items.slice(0, SHOWN_AT_FIRST)}
        columns={[
          { title: "Agency", prose: true, value: (item) => item.name },
          { title: "County", value: (item) => item.countyName },
          ...besideTheUsual<ToLookAt>(
            (item) => item.usual || null,
            (item) => item.proposed,
          ),
          { title: "Why", prose: true, value: (item) => item.why },
          ...(items[0]?.concern === "DORMANT" && bank.allows("planner") ? [restart] : []),
        ]}
      />
      {items.length > SHOWN_AT_FIRST && (
        <button type="button" class="quiet" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show all ${count(items.length)}`}
        </button>
      )}
    </>
  );
}

function Restart({ month, agency }: { month: string; agency: ToLookAt }) {
  const bank = useBank();
  const [isDone, setIsDone] = useState(false);

  async function restart() {
    await send("POST", bank.api("/overrides"), { agency: agency.id, kind: "restart", month });
    setIsDone(true);
  }

  return isDone ? (
    <span role="status">Started. The next plans have it.</span>
  ) : (
    <ActionButton work={restart}>Start again</ActionButton>
  );
}
