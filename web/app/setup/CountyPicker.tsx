import { useCallback, useMemo, useState } from "preact/hooks";
import { send } from "../api/client";
import type { Outline, Site } from "../api/records";
import type { MapPlace } from "../api/reports";
import { together, useAll, useResource } from "../api/useResource";
import { CountyMap } from "../map/CountyMap";
import { choicesOf, useBank } from "../shell/bank";
import { setQuery, useQuery } from "../shell/router";
import { ActionButton } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { counted } from "../ui/format";
import { Checkbox, type Choice, Select } from "../ui/inputs";
import { Card } from "../ui/panels";

type AtlasCounty = Site & { outline?: Outline };

const STORED = "#60a5ce";
const PICKED = "#e69f00";

/** Picks US counties from a state's map or list. The picks last from one state to the next. */
export function CountyPicker({ onDone }: { onDone?: () => void }) {
  const bank = useBank();
  const state = useQuery().get("state") ?? "";
  const [picked, setPicked] = useState<ReadonlySet<string>>(new Set());
  const lists = together({
    states: useResource<{ code: string; name: string }[]>("/api/atlas/states"),
    own: useAll<Site>(bank.api("/counties")),
  });
  const counties = useResource<AtlasCounty[]>(
    state ? `/api/atlas/states/${encodeURIComponent(state)}/counties` : null,
  );

  async function save() {
    if (picked.size > 0)
      await send("POST", bank.api("/imports/counties"), new Blob([["FIPS", ...picked].join("\n")]));
    onDone?.();
  }

  return (
    <Card title="Which counties do you serve?">
      <Loaded of={lists}>
        {({ states, own }) => (
          <>
            <p class="muted">
              {own.length > 0 && `You have ${counted(own.length, "county", "counties")}. `}
              Choose a state, and then its counties. To remove one, or to add a place that is no US
              county, go to <a href={bank.view("/data")}>Data</a>.
            </p>
            <div class="toolbar filters">
              <Select
                label="State"
                value={state}
                choices={[["", "Choose…"], ...states.map(({ code, name }): Choice => [code, name])]}
                onChange={(code) => setQuery({ state: code })}
              />
              {(picked.size > 0 || own.length > 0) && (
                <ActionButton primary work={save}>
                  {picked.size > 0
                    ? `Add ${counted(picked.size, "county", "counties")} and go on`
                    : "Next: place your branches"}
                </ActionButton>
              )}
            </div>
            {state && (
              <Loaded of={counties}>
                {(all) => (
                  <StateCounties
                    counties={all}
                    own={new Set(own.map(({ id }) => id))}
                    picked={picked}
                    onChange={setPicked}
                  />
                )}
              </Loaded>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}

interface Props {
  counties: AtlasCounty[];
  own: ReadonlySet<string>;
  picked: ReadonlySet<string>;
  onChange: (picked: ReadonlySet<string>) => void;
}

function StateCounties({ counties, own, picked, onChange }: Props) {
  const [pointed, setPointed] = useState<string>();
  const places = useMemo(
    () =>
      counties.map((county): MapPlace => ({
        latitude: null,
        longitude: null,
        outline: null,
        ...county,
        kind: "COUNTY",
        fill: null,
      })),
    [counties],
  );
  const colorOf = useCallback(
    ({ id }: MapPlace) => (own.has(id) ? STORED : picked.has(id) ? PICKED : "#dfe5ea"),
    [own, picked],
  );
  const toggle = (id: string) => {
    const next = new Set(picked);
    if (!own.has(id) && !next.delete(id)) next.add(id);
    onChange(next);
  };
  return (
    <div class="beside-map">
      <div>
        <CountyMap
          label="A map of the state. The list beside it does the same"
          places={places}
          colorOf={colorOf}
          active={pointed}
          onPoint={setPointed}
          onPick={toggle}
        />
        <p class="key">
          <span>
            <i style={{ background: STORED }} />
            Yours already
          </span>
          <span>
            <i style={{ background: PICKED }} />
            To add
          </span>
          <strong>{counties.find(({ id }) => id === pointed)?.name}</strong>
        </p>
      </div>
      <div>
        <button
          type="button"
          class="quiet"
          onClick={() =>
            onChange(
              new Set([...picked, ...counties.map(({ id }) => id).filter((id) => !own.has(id))]),
            )
          }
        >
          Pick the whole state
        </button>
        <div class="county-list" role="group" aria-label="Counties of the state">
          {choicesOf(counties).map(([id, name]) => (
            <Checkbox
              key={id}
              label={name}
              checked={own.has(id) || picked.has(id)}
              disabled={own.has(id)}
              onChange={() => toggle(id)}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
