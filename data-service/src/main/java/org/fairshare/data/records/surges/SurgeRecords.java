package org.fairshare.data.records.surges;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.programs.Surge;
import org.jspecify.annotations.Nullable;

@Singleton
public class SurgeRecords extends RecordKind<SurgeDetails, StoredSurge> {
  public static final int MOST = 200;

  private final Outbox outbox;

  SurgeRecords(Outbox outbox) {
    super("surges", SurgeDetails.class, StoredSurge::new);
    this.outbox = outbox;
  }

  public List<Surge> of(String bank) {
    return allAsValues(bank).stream()
        .map(Stored::details)
        .map(surge -> new Surge(surge.counties(), surge.from(), surge.until(), surge.factor()))
        .toList();
  }

  /** Tells the report service of them all. */
  public void publish(String bank, long revision) {
    outbox.add(new Fact.SurgesDescribed(bank, revision, of(bank)));
  }

  @Override
  protected void changed(
      Edit edit, String id, @Nullable SurgeDetails before, @Nullable SurgeDetails after) {
    publish(edit.bank(), edit.revision());
  }

  @Override
  protected String newId(String bank, Fields body) {
    requireRoom(count("bank", bank) + 1, MOST);
    return super.newId(bank, body);
  }

  @Override
  protected SurgeDetails read(String bank, String id, Fields body) {
    SurgeDetails surge = reader(bank, id, body).read();
    if (surge.counties().isEmpty()) {
      body.reject("counties", "are missing", "Name at least one county.");
    }
    if (!body.isWrong("from") && !body.isWrong("until")) {
      if (surge.until().isBefore(surge.from())) {
        body.reject("until", "is before the first day", "Give the surge's last day.");
      } else if (surge.until().isAfter(surge.from().plusYears(1))) {
        body.reject(
            "until",
            "is more than a year after the first day",
            "Check the year. For a lasting rise, change the counties' counts of people.");
      }
    }
    return surge;
  }

  @Override
  protected Optional<Stored<SurgeDetails>> repeatedBy(String bank, SurgeDetails surge) {
    return allAsValues(bank).stream().filter(stored -> stored.details().equals(surge)).findFirst();
  }
}
