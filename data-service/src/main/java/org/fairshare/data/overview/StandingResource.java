package org.fairshare.data.overview;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/months/{month}")
@Tag(name = "Months")
@Transactional
public class StandingResource {

  private final FoodBanks banks;
  private final Standings standings;

  StandingResource(FoodBanks banks, Standings standings) {
    this.banks = banks;
    this.standings = standings;
  }

  @GET
  @Operation(summary = "Read which plans stand for a month, and what it needs next")
  public MonthStanding standing(
      @RestPath String bank, @RestPath @Schema(examples = "2016-12") String month) {
    return standings.of(banks.snapshot(bank), Format.MONTH.read("month", month));
  }
}
