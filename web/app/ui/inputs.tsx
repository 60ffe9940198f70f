import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

export type Choice = [value: string, label: string];

interface Common {
  label: string;
  value: string;
  onChange: (value: string) => void;
  hideLabel?: boolean;
  hint?: string;
  problem?: string;
  required?: boolean;
  readOnly?: boolean;
}

interface InputProps extends Common {
  type?: "text" | "number" | "date" | "search" | "password";
  name?: string;
  unit?: string;
  placeholder?: string;
}

interface Wiring {
  id: string;
  required?: boolean;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

function Labeled({
  field,
  unit,
  children,
}: {
  field: Common;
  unit?: string;
  children: (wiring: Wiring) => ComponentChildren;
}) {
  const id = useId();
  return (
    <div class="field">
      <label for={id} class={field.hideLabel ? "unseen" : undefined}>
        {field.label}
        {unit && <span class="muted"> ({unit})</span>}
      </label>
      {children({
        id,
        required: field.required,
        "aria-describedby": `${id}-help`,
        "aria-invalid": field.problem !== undefined,
      })}
      <small id={`${id}-help`} class={field.problem ? "wrong" : "muted"}>
        {field.problem ?? field.hint}
      </small>
    </div>
  );
}

export function Input(props: InputProps) {
  const { type = "text", name, placeholder, value, onChange } = props;
  return (
    <Labeled field={props} unit={props.unit}>
      {(wiring) => (
        <input
          {...wiring}
          type={type}
          name={name}
          readOnly={props.readOnly}
          placeholder={placeholder}
          step={type === "number" ? "any" : undefined}
          value={value}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Labeled>
  );
}

interface SelectProps extends Common {
  choices: Choice[];
  /** For a choice that takes the list away. An arrow key would make the first one, so it opens the list. */
  final?: boolean;
}

function openInstead(event: KeyboardEvent & { currentTarget: HTMLSelectElement }) {
  const chooses = /^(Arrow.*|Page.*|Home|End|\S)$/.test(event.key);
  const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey;
  if (chooses && isPlain && "showPicker" in HTMLSelectElement.prototype) {
    event.preventDefault();
    event.currentTarget.showPicker();
  }
}

export function Select(props: SelectProps) {
  // A list cannot be read-only, and a disabled one is faint and out of the keyboard's reach.
  if (props.readOnly)
    return (
      <Input
        {...props}
        type="text"
        value={new Map(props.choices).get(props.value) ?? props.value}
      />
    );
  return (
    <Labeled field={props}>
      {(wiring) => (
        <select
          {...wiring}
          value={props.value}
          onKeyDown={props.final ? openInstead : undefined}
          onChange={(event) => props.onChange(event.currentTarget.value)}
        >
          {props.choices.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Labeled>
  );
}

export function Checkbox({
  label,
  checked,
  disabled,
  onChange,
}: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}) {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
