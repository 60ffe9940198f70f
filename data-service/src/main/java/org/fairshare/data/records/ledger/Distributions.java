package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyUse;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.PlaceUse;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.places.Counties;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

@Singleton
public class Distributions extends EntryKind<DistributionDetails, StoredDistribution>
    implements AgencyUse {
  private final Counties counties;
  private final Branches branches;
  private final Agencies agencies;
  private final ActualsPublisher actuals;

  Distributions(Counties counties, Branches branches, Agencies agencies, ActualsPublisher actuals) {
    this.counties = counties;
    this.branches = branches;
    this.agencies = agencies;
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
    Optional<String> agency = body.optionalText("agency", Format.ID);
    return new DistributionDetails(
        body.text("date", Format.DATE),
        agency.isPresent()
            ? countyOf(agency.get(), bank, id, body)
            : counties
                .readReference(bank, body, "county")
                .orElseGet(() -> body.text("county", Format.ID)),
        agency.orElse(null),
        body.text("foodType", FoodType.FORMAT),
        readPounds(body),
        branches.readReference(bank, body, "branch").orElse(null),
        body.optionalText("entryNo", Format.TEXT).orElse(null));
  }

  /** An entry that is stored already keeps its county, though its agency may have moved since. */
  private String countyOf(String agency, String bank, String id, Fields body) {
    Optional<String> stated = body.optionalText("county", Format.ID);
    Optional<String> now = agencies.lookUp(bank, agency).map(found -> found.details().county());
    if (now.isEmpty()) {
      body.reject(
          "agency",
          "is not among the food bank's agencies",
          "Use an id from GET /api/banks/%s/agencies, or add it there.".formatted(bank));
      return "";
    }
    String county =
        lookUp(bank, id)
            .or(
                () ->
                    body.optionalText("entryNo", Format.TEXT)
                        .flatMap(number -> withNumber(bank, number)))
            .map(StoredDistribution::details)
            .filter(stored -> agency.equals(stored.agency()) && !stated.equals(now))
            .map(DistributionDetails::county)
            .orElse(now.get());
    if (stated.isPresent() && !stated.get().equals(county)) {
      body.reject(
          "county",
          "is not the county of the agency, which is " + now.get(),
          "Leave it out, or correct the agency's record.");
    }
    return county;
  }

  @Override
  public Optional<String> useOfAgency(String bank, String agencyId) {
    return PlaceUse.counted(count("bank = ?1 and details.agency = ?2", bank, agencyId), name());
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
