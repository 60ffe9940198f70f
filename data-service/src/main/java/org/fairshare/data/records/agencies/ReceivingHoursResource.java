package org.fairshare.data.records.agencies;

import static java.util.Comparator.comparing;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.hours.Hours;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/receiving-hours")
@Tag(name = "Agencies")
@Transactional
public class ReceivingHoursResource {
  /** An agency's hours as they were written, and as calendars take them. */
  public record HoursReading(
      String id, String name, String hours, String understood, List<String> notUnderstood) {}

  private final FoodBanks banks;
  private final Agencies agencies;

  ReceivingHoursResource(FoodBanks banks, Agencies agencies) {
    this.banks = banks;
    this.agencies = agencies;
  }

  @GET
  @Operation(
      summary = "List how the active agencies' hours were understood",
      description = "Those with a part that was not understood come first.")
  public List<HoursReading> hours(@RestPath String bank) {
    List<HoursReading> readings = new ArrayList<>();
    for (Stored<AgencyDetails> agency : agencies.all(banks.require(bank).id())) {
      String text = agency.details().hours();
      if (text != null && agency.details().active()) {
        Hours hours = Hours.read(text);
        readings.add(
            new HoursReading(
                agency.id(),
                agency.details().name(),
                text,
                hours.inWords(),
                hours.notUnderstood()));
      }
    }
    readings.sort(comparing(reading -> reading.notUnderstood().isEmpty()));
    return readings;
  }
}
