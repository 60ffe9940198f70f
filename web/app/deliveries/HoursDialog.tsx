import { useState } from "preact/hooks";
import { ApiError, get, send } from "../api/client";
import type { EditableOpening, HoursReading } from "../api/deliveries";
import type { Api } from "../api/types";
import { useAction } from "../api/useAction";
import { useBank } from "../shell/bank";
import { CloseButton, Dialog } from "../ui/Dialog";
import { SubmitButton, submitting } from "../ui/buttons";
import { Failure } from "../ui/feedback";
import { Checkbox, Input } from "../ui/inputs";
import { OpeningFields } from "./OpeningFields";
import { canAlternate, faultOf, faultOfStart, hoursText } from "./hoursText";

const BLANK: EditableOpening = { days: [], weeks: [] };

/** Sets an agency's hours by days, weeks and times, starting from what was understood. */
export function HoursDialog({ reading, onClose }: { reading: HoursReading; onClose: () => void }) {
  const path = useBank().api(`/agencies/${encodeURIComponent(reading.id)}`);
  const [start] = useState({
    openings: reading.openings.length > 0 ? reading.openings : [BLANK],
    closedOnHolidays: reading.closedOnHolidays,
    everyOtherWeekFrom: reading.everyOtherWeekFrom ?? "",
    remark: reading.remarks.join("; "),
  });
  const [form, setForm] = useState(start);
  const { openings, closedOnHolidays, remark } = form;
  const firstDate = canAlternate(openings) ? form.everyOtherWeekFrom : "";
  const action = useAction();
  const unsaved = form !== start;
  const setOpenings = (changed: EditableOpening[]) => setForm({ ...form, openings: changed });

  async function save() {
    for (const [index, opening] of openings.entries()) {
      const fault = faultOf(opening) ?? (firstDate && faultOfStart(firstDate, opening));
      if (fault) throw new ApiError(422, `Opening ${index + 1}: ${fault}`);
    }
    const agency = await get<Api["AgencyRecord"]>(path);
    const hours = hoursText(openings, closedOnHolidays, firstDate);
    if (agency.hours !== reading.hours && agency.hours !== hours)
      throw new ApiError(
        409,
        "Someone else has just changed these hours. Close this, and look again.",
      );
    const added = agency.notes?.includes(remark.trim()) ? "" : remark.trim();
    const notes = [agency.notes, added].filter(Boolean).join("; ") || null;
    await send("PUT", path, { ...agency, hours, notes });
    onClose();
  }

  return (
    <Dialog title={`Hours of ${reading.name}`} unsaved={unsaved} onClose={onClose}>
      <form onSubmit={submitting(action, save)}>
        <p>
          <span class="muted">As written:</span> {reading.hours}
        </p>
        {openings.map((opening, index) => (
          <fieldset key={index}>
            <legend>Opening {index + 1}</legend>
            <OpeningFields
              opening={opening}
              onChange={(changed) =>
                setOpenings(openings.map((each, at) => (at === index ? changed : each)))
              }
            />
            {openings.length > 1 && (
              <button
                type="button"
                onClick={() => setOpenings(openings.filter((_, at) => at !== index))}
              >
                Remove opening {index + 1}
              </button>
            )}
          </fieldset>
        ))}
        <p>
          <button type="button" onClick={() => setOpenings([...openings, BLANK])}>
            Add an opening
          </button>
        </p>
        {canAlternate(openings) && (
          <Input
            type="date"
            label="Every other week, starting on"
            hint="Leave it blank for every week."
            value={firstDate}
            onChange={(date) => setForm({ ...form, everyOtherWeekFrom: date })}
          />
        )}
        <p>
          <Checkbox
            label="Closed on federal holidays"
            checked={closedOnHolidays}
            onChange={(closed) => setForm({ ...form, closedOnHolidays: closed })}
          />
        </p>
        <Input
          label="Remark for the driver"
          hint="It is added to the agency’s delivery notes."
          value={remark}
          onChange={(typed) => setForm({ ...form, remark: typed })}
        />
        <Failure error={action.error} />
        <div class="toolbar">
          <SubmitButton action={action}>Save</SubmitButton>
          <CloseButton unsaved={unsaved} onClose={onClose} />
        </div>
      </form>
    </Dialog>
  );
}
