import { useState } from "preact/hooks";
import { ApiError, asApiError, get, type Problem, send, withQuery } from "../api/client";
import type { Site, Stored } from "../api/records";
import { useAction } from "../api/useAction";
import { choicesOf, useBank } from "../shell/bank";
import { freeId } from "../shell/ids";
import { ConfirmButton, Dialog } from "../ui/Dialog";
import { SubmitButton, submitting } from "../ui/buttons";
import { Notice, Problems } from "../ui/feedback";
import { FormFields, type FormValues, valuesOf, withValues } from "../ui/form";
import { withArticle } from "../ui/format";
import { Select } from "../ui/inputs";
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
  const [stored, setStored] = useState(record);
  const start = stored ?? kind.blank();
  // A ledger may still name a closed branch, and so may the distances that past months used.
  const isHistory = kind.filter === "entries" || name === "distances";
  const fields = kind.fields(isHistory ? places : withActiveBranches(places, start), start);
  const [values, setValues] = useState(() => valuesOf(start, fields));
  const [doubts, setDoubts] = useState<Problem[]>();
  const action = useAction();
  const path = bank.api(record ? `/${name}/${encodeURIComponent(record.id)}` : `/${name}`);

  async function save() {
    const body = withValues(start, fields, values);
    if (!record && kind.filter === "name")
      body.id ??= freeId(
        values.name ?? "",
        name === "agencies"
          ? places.agencies
          : [...places.counties, ...places.branches, ...places.sources],
      );
    const saved = await send<Stored & { doubts?: Problem[] }>(
      record ? "PUT" : "POST",
      path,
      body,
    ).catch(catchUpIfStale);
    if (saved.doubts) setDoubts(saved.doubts);
    else onClose();
  }

  /** Shows what someone else has saved meanwhile, and keeps what this user has typed. */
  async function catchUpIfStale(failure: unknown): Promise<never> {
    if (asApiError(failure).code !== "STALE_VERSION") throw failure;
    const newer = await get<Stored>(path);
    const opened = valuesOf(start, fields);
    const typed = Object.entries(values).filter(([field, value]) => value !== opened[field]);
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
        <button type="button" onClick={onClose}>
          Close
        </button>
      </Dialog>
    );
  return (
    <Dialog
      title={record ? `Edit this ${kind.one}` : `Add ${withArticle(kind.one)}`}
      onClose={onClose}
    >
      <form onSubmit={submitting(action, save)}>
        {name === "branches" && (
          <PlaceInCounty counties={places.counties} values={values} onChange={setValues} />
        )}
        <FormFields fields={fields} values={values} onChange={setValues} error={action.error} />
        <div class="toolbar">
          <SubmitButton action={action}>Save</SubmitButton>
          <button type="button" onClick={onClose}>
            Close
          </button>
          {record && (
            <ConfirmButton
              label="Delete…"
              question={`Delete this ${kind.one}?`}
              yes="Delete it"
              work={() =>
                send("DELETE", withQuery(path, { version: stored?.version })).then(onClose)
              }
            >
              <p>Its values stay listed under Changes.</p>
            </ConfirmButton>
          )}
        </div>
      </form>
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
