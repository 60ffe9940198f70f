package org.fairshare.data.records.fleet;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.domain.input.Problem;

@Singleton
public class Holidays extends RecordKind<HolidayDetails, StoredHoliday> {

  Holidays() {
    super("holidays", HolidayDetails.class, StoredHoliday::new);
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
