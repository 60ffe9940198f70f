import { useState } from "preact/hooks";
import type { Api } from "../api/types";
import { Table } from "../ui/Table";
import { count, counted } from "../ui/format";
import { Checkbox } from "../ui/inputs";

type MissingAgency = Api["MissingAgency"];

interface Props {
  agencies: MissingAgency[];
  onClose: (agencies: MissingAgency[] | "all") => void;
}

/** Names the agencies that a newer list lacks, and offers to close them with its import. */
export function MissingAgencies({ agencies, onClose }: Props) {
  const [ticked, setTicked] = useState<string[]>([]);
  if (agencies.length === 0) return null;
  const chosen = agencies.filter(({ id }) => ticked.includes(id));
  const isOne = agencies.length === 1;
  return (
    <>
      <h3>{counted(agencies.length, "agency", "agencies")} that this list lacks</h3>
      <p>
        An agency keeps getting food until you close it. A closed one stays on record with its
        history.
      </p>
      <div class="scrolls narrow">
        <Table
          label="Agencies that this list lacks"
          rows={agencies.toSorted((a, b) => a.name.localeCompare(b.name))}
          columns={[
            {
              title: "Agency",
              prose: true,
              value: ({ name }) => name,
              cell: ({ id, name }) =>
                isOne ? (
                  name
                ) : (
                  <Checkbox
                    label={name}
                    checked={ticked.includes(id)}
                    onChange={(isTicked) =>
                      setTicked(isTicked ? [...ticked, id] : ticked.filter((each) => each !== id))
                    }
                  />
                ),
            },
            { title: "Id", value: ({ id }) => id },
          ]}
        />
      </div>
      <div class="toolbar">
        {chosen.length > 0 && (
          <button type="button" onClick={() => onClose(chosen)}>
            Close the {count(chosen.length)} chosen
          </button>
        )}
        <button type="button" onClick={() => onClose("all")}>
          {isOne ? "Close it" : `Close all ${count(agencies.length)}`}
        </button>
      </div>
    </>
  );
}
