import { useState } from "preact/hooks";
import {
  ApiError,
  asApiError,
  get,
  newRequestKey,
  type Problem,
  send,
  withQuery,
} from "../api/client";
import type { Site, Stored } from "../api/records";
import { useAction } from "../api/useAction";
import { choicesOf, useBank } from "../shell/bank";
import { freeId } from "../shell/ids";
import { CloseButton, ConfirmButton, Dialog } from "../ui/Dialog";
import { SubmitButton, submitting } from "../ui/buttons";
import { Notice, Problems } from "../ui/feedback";
import {
  changedPaths,
  FormFields,
  type FormValues,
  valueAt,
  valuesOf,
  withValues,
} from "../ui/form";
import { withArticle } from "../ui/format";
import { Select } from "../ui/inputs";
import { createOnce, type Saved } from "./createOnce";
import { RECORD_KINDS, type RecordKind, type RecordKindName } from "./kinds";
import { type Choices, withActiveBranches } from "./useChoices";

interface Props {
  name: RecordKindName;
  /** None for a new record. */
  record?: Stored;
  places: Choices;
  onClose: () => void;
}

export function RecordDialog({ name, record, places, onClose }: Props) {
  const bank = useBank();
  const kind: RecordKind = RECORD_KINDS[name];
  const mayEdit = bank.allows("planner");
  const [stored, setStored] = useState(record);
  const start = stored ?? kind.blank();
  // A ledger may still name a closed branch, and so may the distances that past months used.
  const isHistory = kind.filter === "entries" || name === "distances";
  const fields = kind.fields(isHistory ? places : withActiveBranches(places, start), start);
  const [values, setValues] = useState(() => valuesOf(start, fields));
  const [requestKey] = useState(newRequestKey);
  const [doubts, setDoubts] = useState<Problem[]>();
  const [isAsking, setAsking] = useState(false);
  const action = useAction();
  const pathOf = ({ id }: Stored) => bank.api(`/${name}/${encodeURIComponent(id)}`);
  const changedFrom = (other: object) => changedPaths(other, fields, values);
  const unsaved = changedFrom(start).length > 0;

  async function save(mayReveal = false) {
    const saved = await (stored ? replace(stored, mayReveal) : create());
    if (saved?.doubts) setDoubts(saved.doubts);
    else if (saved) onClose();
  }

  async function create(): Promise<Saved | undefined> {
    const body = withValues(start, fields, values);
    if (kind.filter === "name")
      body.id ??= freeId(
        values.name ?? "",
        name === "agencies"
          ? places.agencies
          : [...places.counties, ...places.branches, ...places.sources],
      );
    if (name === "programs") body.id ??= freeId(values.name ?? "", places.programs);
    const outcome = await createOnce(bank.api(`/${name}`), requestKey, body);
    if ("created" in outcome) return outcome.created;
    setStored(outcome.earlier);
    return replace(outcome.earlier, false);
  }

  /** Gives nothing if it has a question first. */
  async function replace(current: Stored, mayReveal: boolean): Promise<Saved | undefined> {
    const body = withValues(current, fields, values);
    if (valueAt(current, "confidential") && !body.confidential && !mayReveal) {
      setAsking(true);
      return undefined;
    }
    return send<Saved>("PUT", pathOf(current), body).catch((failure: unknown) =>
      catchUp(current, failure),
    );
  }

  async function remove(current: Stored) {
    await send("DELETE", withQuery(pathOf(current), { version: current.version })).catch(
      (failure: unknown) => {
        // It is gone already, as after a lost answer.
        if (asApiError(failure).code !== "NOT_FOUND") throw failure;
      },
    );
    onClose();
  }

  /** Shows what someone else has saved meanwhile, and keeps what this user has typed. */
  async function catchUp(current: Stored, failure: unknown): Promise<Saved> {
    const { code } = asApiError(failure);
    if (code === "NOT_FOUND")
      throw new ApiError(404, `Someone else has just deleted this ${kind.one}.`);
    if (code !== "STALE_VERSION") throw failure;
    const newer = await get<Stored>(pathOf(current));
    // It was this form's own save, whose answer was lost.
    if (changedFrom(newer).length === 0) return newer;
    const typed = changedFrom(start).map((path) => [path, values[path] ?? ""] as const);
    setStored(newer);
    setValues({ ...valuesOf(newer, kind.fields(places, newer)), ...Object.fromEntries(typed) });
    throw new ApiError(
      409,
      "Someone else has just changed this. The form now has their changes and yours. Check it, and save again.",
    );
  }

  if (doubts)
    return (
      <Dialog key="saved" title="It is saved, but please check it" onClose={onClose}>
        <Notice tone="warning">
          <Problems problems={doubts} />
        </Notice>
        <CloseButton onClose={onClose} />
      </Dialog>
    );
  if (!mayEdit)
    return (
      <Dialog title={`This ${kind.one}`} onClose={onClose}>
        <FormFields readOnly fields={fields} values={values} onChange={setValues} />
        <CloseButton onClose={onClose} />
      </Dialog>
    );
  return (
    <Dialog
      title={record ? `Edit this ${kind.one}` : `Add ${withArticle(kind.one)}`}
      unsaved={unsaved}
      onClose={onClose}
    >
      <form onSubmit={submitting(action, save)}>
        {name === "branches" && (
          <PlaceInCounty counties={places.counties} values={values} onChange={setValues} />
        )}
        <FormFields fields={fields} values={values} onChange={setValues} error={action.error} />
        <div class="toolbar">
          <SubmitButton action={action}>Save</SubmitButton>
          <CloseButton unsaved={unsaved} onClose={onClose} />
          {stored && (
            <ConfirmButton
              label="Delete…"
              question={`Delete this ${kind.one}?`}
              yes="Delete it"
              work={() => remove(stored)}
            >
              <p>Its values stay listed under Changes.</p>
            </ConfirmButton>
          )}
        </div>
      </form>
      {isAsking && (
        <MakePublic
          name={String(valueAt(start, "name"))}
          onAnswer={(yes) => {
            setAsking(false);
            if (yes) action.start(() => save(true));
            else setValues({ ...values, confidential: "true" });
          }}
        />
      )}
    </Dialog>
  );
}

function MakePublic({ name, onAnswer }: { name: string; onAnswer: (yes: boolean) => void }) {
  return (
    <Dialog title={`Make ${name} public?`} onClose={() => onAnswer(false)}>
      <p>
        {name} is confidential. If you turn that off, every viewer can read its address, its
        position and whom the driver calls.
      </p>
      <div class="toolbar">
        <button type="button" class="primary" onClick={() => onAnswer(false)}>
          Keep it confidential
        </button>
        <button type="button" onClick={() => onAnswer(true)}>
          Make it public, and save
        </button>
      </div>
    </Dialog>
  );
}

/** Few people know a warehouse's coordinates, and all know its county. */
function PlaceInCounty({
  counties,
  values,
  onChange,
}: {
  counties: Site[];
  values: FormValues;
  onChange: (values: FormValues) => void;
}) {
  const coordinatesOf = (county?: Site) => ({
    latitude: String(county?.latitude ?? ""),
    longitude: String(county?.longitude ?? ""),
  });
  const here = counties.find(
    (county) =>
      String(county.latitude) === values.latitude && String(county.longitude) === values.longitude,
  );
  return (
    <Select
      label="Place it in the middle of"
      hint="Or give its latitude and longitude below."
      value={here?.id ?? ""}
      choices={[["", "Choose a county…"], ...choicesOf(counties)]}
      onChange={(id) =>
        onChange({ ...values, ...coordinatesOf(counties.find((county) => county.id === id)) })
      }
    />
  );
}
