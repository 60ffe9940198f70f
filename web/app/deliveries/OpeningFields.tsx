import type { EditableOpening } from "../api/deliveries";
import { Checkbox, type Choice, Select } from "../ui/inputs";
import { DAYS, timeName, WEEKS } from "./hoursText";

const QUARTER_HOURS = Array.from({ length: 4 * 17 + 1 }, (_, index) => 5 * 60 + 15 * index);

interface Props {
  opening: EditableOpening;
  onChange: (opening: EditableOpening) => void;
}

/** The days, weeks and times of one opening. */
export function OpeningFields({ opening, onChange }: Props) {
  const change = (part: Partial<EditableOpening>) => onChange({ ...opening, ...part });
  return (
    <>
      <Ticks
        label="Days"
        names={DAYS}
        ticked={opening.days}
        onChange={(days) => change({ days })}
      />
      <Ticks
        label="Weeks"
        hint={opening.weeks.length === 0 ? "Every week" : undefined}
        names={WEEKS}
        ticked={opening.weeks}
        onChange={(weeks) => change({ weeks })}
      />
      <div class="fields">
        <Time label="From" minutes={opening.from} onChange={(from) => change({ from })} />
        <Time label="To" minutes={opening.until} onChange={(until) => change({ until })} />
      </div>
      {opening.season && (
        <p>
          This holds {opening.season}.{" "}
          <button type="button" class="quiet" onClick={() => change({ season: undefined })}>
            Make it all year
          </button>
        </p>
      )}
    </>
  );
}

interface TicksProps {
  label: string;
  hint?: string;
  names: string[];
  /** Counted from 1. */
  ticked: number[];
  onChange: (ticked: number[]) => void;
}

function Ticks({ label, hint, names, ticked, onChange }: TicksProps) {
  return (
    <div class="ticks" role="group" aria-label={label}>
      <b>{label}</b>
      {names.map((name, index) => (
        <Checkbox
          key={name}
          label={name}
          checked={ticked.includes(index + 1)}
          onChange={(on) =>
            onChange(on ? [...ticked, index + 1] : ticked.filter((each) => each !== index + 1))
          }
        />
      ))}
      {hint && <span class="muted">{hint}</span>}
    </div>
  );
}

interface TimeProps {
  label: string;
  minutes?: number;
  onChange: (minutes?: number) => void;
}

function Time({ label, minutes, onChange }: TimeProps) {
  const times = [...new Set([...QUARTER_HOURS, ...(minutes == null ? [] : [minutes])])];
  return (
    <Select
      label={label}
      value={String(minutes ?? "")}
      choices={[
        ["", "Not known"],
        ...times.sort((a, b) => a - b).map((time): Choice => [String(time), timeName(time)]),
      ]}
      onChange={(chosen) => onChange(chosen === "" ? undefined : Number(chosen))}
    />
  );
}
