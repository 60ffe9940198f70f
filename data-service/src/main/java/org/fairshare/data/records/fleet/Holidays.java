package org.fairshare.data.records.fleet;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;

@Singleton
public class Holidays extends RecordKind<HolidayDetails, StoredHoliday> {
  @Override
  public String name() {
    return "holidays";
  }

  @Override
  protected StoredHoliday newRecord() {
    return new StoredHoliday();
  }

  @Override
  protected HolidayDetails read(String bank, String id, Fields body) {
    return new HolidayDetails(
        body.text("date", Format.DATE), body.optionalText("name", Format.TEXT).orElse(null));
  }

  @Override
  protected Optional<Problem> clash(String bank, String id, HolidayDetails holiday) {
    return count("bank = ?1 and details.date = ?2 and id <> ?3", bank, holiday.date(), id) == 0
        ? Optional.empty()
        : Optional.of(
            new Problem(
                "date",
                holiday.date().toString(),
                "is a holiday already",
                "Change that one instead."));
  }
}
