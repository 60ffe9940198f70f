package org.fairshare.data.planning.replanning;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.data.planning.months.MonthBasis;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/banks/{bank}/months/{month}/{foodType}")
@Tag(name = "Months")
@Transactional
public class MonthResource {
  public record MonthPath(
      @RestPath String bank,
      @RestPath @Schema(examples = "2016-12") String month,
      @RestPath @Schema(examples = "dry") String foodType) {
    Period period() {
      return new Period(
          Format.MONTH.read("month", month), FoodType.FORMAT.read("foodType", foodType));
    }
  }

  private final FoodBanks banks;
  private final Months months;
  private final OwnScenarios own;
  private final MonthStatuses statuses;

  MonthResource(FoodBanks banks, Months months, OwnScenarios own, MonthStatuses statuses) {
    this.banks = banks;
    this.months = months;
    this.own = own;
    this.statuses = statuses;
  }

  @GET
  @Operation(summary = "Read which plans a month has, and whether they are stale")
  public MonthStatus status(@BeanParam MonthPath path) {
    return statuses.of(banks.snapshot(path.bank()), path.period());
  }

  @GET
  @Path("/scenario")
  @Operation(
      summary = "Read the scenario that the records give now",
      description = "422 lists what is missing.")
  public Scenario scenario(
      @BeanParam MonthPath path,
      @RestQuery
          @Parameter(
              description =
                  "All of the current month, though some of it has been distributed, and with no"
                      + " regard to the outlook or other food types")
          boolean wholeMonth) {
    FoodBank bank = banks.snapshot(path.bank());
    Period period = path.period();
    MonthBasis plain =
        months
            .in(bank, period.month())
            .basis(period.foodType(), WhatIfPlaces.NONE, Coverage.of(wholeMonth));
    return (wholeMonth ? plain : own.of(bank, period, plain)).scenario();
  }

  @GET
  @Path("/figures")
  @Operation(summary = "Read where each figure of the scenario came from")
  public Months.Workings figures(@BeanParam MonthPath path) {
    return months.figures(banks.snapshot(path.bank()), path.period());
  }
}
