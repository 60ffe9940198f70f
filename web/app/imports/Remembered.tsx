import { send } from "../api/client";
import type { Site } from "../api/records";
import { type Resource, useAll, useResource } from "../api/useResource";
import { useBank, usePlaces } from "../shell/bank";
import { Table } from "../ui/Table";
import { ActionButton } from "../ui/buttons";
import { capitalized } from "../ui/format";
import { spelledOut } from "./changeList";
import { MEANINGS } from "./Question";
import { IMPORT_KINDS, importKindOf, type Meaning } from "./report";

export function useMeanings(): Resource<Meaning[]> {
  return useResource<Meaning[]>(useBank().api("/import-meanings"));
}

/** Answers about earlier files, each of which can be forgotten. */
export function Remembered({ meanings }: { meanings: Meaning[] }) {
  const bank = useBank();
  const namesAgencies = meanings.some(({ topic }) => topic === "agency");
  const agencies = useAll<Site>(namesAgencies ? bank.api("/agencies") : null).data ?? [];
  const places = Object.values<Site[]>({ ...usePlaces().data }).flat();

  function takenFor({ topic, meaning }: Meaning): string {
    if (topic.startsWith("column/"))
      return meaning === "skip" ? "Not used" : capitalized(spelledOut(meaning).replace(".", ", "));
    if (meaning === "skip") return "Leave those rows out";
    return (
      MEANINGS[topic]?.find(([key]) => key === meaning)?.[1] ??
      (topic === "agency" ? agencies : places).find(({ id }) => id === meaning)?.name ??
      meaning
    );
  }
  // The text can be empty, and `withQuery` would leave it out.
  const forget = ({ topic, text }: Meaning) =>
    send("DELETE", bank.api(`/import-meanings?${new URLSearchParams({ topic, text }).toString()}`));

  return (
    <div class="scrolls">
      <Table
        label="Remembered answers"
        stacksOnAPhone
        rows={meanings}
        columns={[
          { title: "In the file", prose: true, value: wordOf },
          { title: "Asked about as", value: ({ topic }) => topicInWords(topic) },
          { title: "Your answer", value: takenFor },
          {
            title: "Forget",
            cell: (each) =>
              bank.allows("planner") && (
                <ActionButton key={each.topic + each.text} quiet work={() => forget(each)}>
                  Forget<span class="unseen"> {wordOf(each)}</span>
                </ActionButton>
              ),
          },
        ]}
      />
    </div>
  );
}

function wordOf({ written, text }: Meaning): string {
  return `“${written ?? text}”`;
}

function topicInWords(topic: string): string {
  const [, kind] = topic.split("/");
  return kind
    ? `Column of ${IMPORT_KINDS[importKindOf(kind)][0].toLowerCase()}`
    : capitalized(spelledOut(topic));
}
