package org.fairshare.data.records.agencies;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.editing.ConfidentialAccess;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.Counties;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/agency-doubts")
@Tag(name = "Agencies")
@Transactional
public class AgencyDoubtResource {
  /** The message is worded to follow the agency's name. */
  public record AgencyDoubt(
      String id, String name, ServiceArea.Kind kind, String message, String fix) {}

  public record AgencyDoubts(
      List<AgencyDoubt> doubts, List<ServiceArea.CountyToAdd> countiesToAdd) {}

  private final FoodBanks banks;
  private final Counties counties;
  private final Agencies agencies;
  private final ConfidentialAccess confidentialAccess;

  AgencyDoubtResource(
      FoodBanks banks,
      Counties counties,
      Agencies agencies,
      ConfidentialAccess confidentialAccess) {
    this.banks = banks;
    this.counties = counties;
    this.agencies = agencies;
    this.confidentialAccess = confidentialAccess;
  }

  @GET
  @Operation(
      summary =
          "List the active agencies whose place is in doubt, and the counties that could be added"
              + " for them")
  public AgencyDoubts doubts(@RestPath String bank) {
    ServiceArea area = new ServiceArea(counties.sites(banks.require(bank).id()));
    List<Stored<AgencyDetails>> active =
        agencies.all(bank).stream().filter(agency -> agency.details().active()).toList();
    boolean seesAll = confidentialAccess.seesConfidential(bank);
    List<AgencyDoubt> doubts = new ArrayList<>();
    for (Stored<AgencyDetails> agency : active) {
      AgencyDetails shown = seesAll ? agency.details() : agencies.concealed(agency.details());
      for (ServiceArea.Doubt doubt : area.doubtsAbout(shown)) {
        doubts.add(
            new AgencyDoubt(agency.id(), shown.name(), doubt.kind(), doubt.message(), doubt.fix()));
      }
    }
    return new AgencyDoubts(
        doubts, area.countiesToAdd(active.stream().map(Stored::details).toList()));
  }
}
