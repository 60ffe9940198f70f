package org.fairshare.data.ledger;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.fairshare.data.places.Branches;
import org.fairshare.data.places.Counties;
import org.fairshare.data.records.Edit;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

@Singleton
public class Distributions extends EntryKind<DistributionDetails, StoredDistribution> {
  private final Counties counties;
  private final Branches branches;
  private final ActualsPublisher actuals;

  Distributions(Counties counties, Branches branches, ActualsPublisher actuals) {
    this.counties = counties;
    this.branches = branches;
    this.actuals = actuals;
  }

  @Override
  public String name() {
    return "distributions";
  }

  @Override
  protected StoredDistribution newRecord() {
    return new StoredDistribution();
  }

  @Override
  String namesPlace() {
    return "? in (details.county, details.branch)";
  }

  @Override
  protected DistributionDetails read(String bank, String id, Fields body) {
    return new DistributionDetails(
        body.text("date", Format.DATE),
        counties
            .readReference(bank, body, "county")
            .orElseGet(() -> body.text("county", Format.ID)),
        body.text("foodType", FoodType.FORMAT),
        readPounds(body),
        branches.readReference(bank, body, "branch").orElse(null),
        body.optionalText("entryNo", Format.TEXT).orElse(null));
  }

  @Override
  protected void changed(
      Edit edit,
      String id,
      @Nullable DistributionDetails before,
      @Nullable DistributionDetails after) {
    Stream.concat(Stream.ofNullable(before), Stream.ofNullable(after))
        .map(details -> new Period(YearMonth.from(details.date()), details.foodType()))
        .distinct()
        .forEach(period -> actuals.publish(edit, period));
  }
}
