package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.editing.DetailsReader;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

@Singleton
public class Distributions extends EntryKind<DistributionDetails, StoredDistribution> {

  private final Agencies agencies;
  private final ActualsPublisher actuals;

  Distributions(Agencies agencies, ActualsPublisher actuals) {
    super("distributions", DistributionDetails.class, StoredDistribution::new);

    this.agencies = agencies;
    this.actuals = actuals;
  }

  @Override
  protected DistributionDetails read(String bank, String id, Fields body) {
    Optional<String> agency = body.optionalText("agency", Format.ID);
    DetailsReader<DistributionDetails> reader =
        agency.isPresent()
            ? reader(bank, id, body, "county")
                .with("county", countyOf(agency.get(), bank, id, body))
            : reader(bank, id, body);
    return reader.with("pounds", readPounds(body)).read();
  }

  /** An entry that is stored already keeps its county, though its agency may have moved since. */
  private String countyOf(String agency, String bank, String id, Fields body) {
    Optional<String> stated = body.optionalText("county", Format.ID);
    Optional<String> now = agencies.lookUp(bank, agency).map(found -> found.details().county());
    if (now.isEmpty()) {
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
