package org.fairshare.report.months;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.agencies.MonthAllocation;
import org.fairshare.report.agencies.Review;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Banks;
import org.fairshare.report.maps.FlowMap;
import org.fairshare.report.outlooks.Outlooks;
import org.fairshare.report.tables.Download;
import org.fairshare.report.tables.Report;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/reports/months")
@Tag(name = "Reports")
public class MonthReportResource {
  /** The months that there is something to report on, oldest first. */
  public record KnownMonths(List<String> planned, List<String> distributed) {}

  private final Banks banks;

  private final Outlooks outlooks;

  MonthReportResource(Banks banks, Outlooks outlooks) {
    this.banks = banks;
    this.outlooks = outlooks;
  }

  @GET
  @Operation(summary = "List the months that have a plan, and those that have distributions")
  public KnownMonths months(@RestPath String bank) {
    Bank facts = banks.require(bank);
    return new KnownMonths(
        monthsOf(facts.plannedPeriods()),
        monthsOf(facts.allActuals().stream().map(Fact.DistributionsTotalled::period)));
  }

  @GET
  @Path("/{month}")
  @Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
  @APIResponseSchema(MonthReport.class)
  @Operation(
      summary = "Read what the ledger shows of a month, and its plans with the food types joined",
      description =
          "Operating cost is counted once. Where there is a calendar, its cost is the transport.")
  public Response month(
      @RestPath String bank,
      @RestPath @Schema(examples = "2016-12") String month,
      @BeanParam Download download) {
    return respond(bank, month, download, "summary", MonthReport::of);
  }

  @GET
  @Path("/{month}/map")
  @Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
  @APIResponseSchema(FlowMap.class)
  @Operation(
      summary = "Read the month's counties for a map",
      description = "Their fills are the ledger's once the month has ended, and else the plans'.")
  public Response monthMap(
      @RestPath String bank,
      @RestPath @Schema(examples = "2016-12") String month,
      @BeanParam Download download) {
    return respond(
        bank, month, download, "map", (facts, asked) -> new MonthPlans(facts, asked).map());
  }

  @GET
  @Path("/{month}/agencies")
  @Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
  @APIResponseSchema(MonthAllocation.class)
  @Operation(
      summary = "Read each agency's pounds of every food type, as order limits",
      description =
          "A food type's plan is the approved one, else the latest. 409 if the month has no plan,"
              + " or for a file with no rows.")
  public Response orderLimits(
      @RestPath String bank,
      @RestPath @Schema(examples = "2016-12") String month,
      @BeanParam Download download) {
    return respond(
        bank,
        month,
        download,
        "order-limits",
        (facts, asked) -> MonthAllocation.of(facts, asked).requireLimits(download.isAFile()));
  }

  @GET
  @Path("/{month}/review")
  @Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
  @APIResponseSchema(Review.class)
  @Operation(
      summary = "Review the month's newest plans before approving them",
      description =
          "It sets each agency's usual pounds beside the proposed ones, and lists those to look"
              + " at.")
  public Response review(
      @RestPath String bank,
      @RestPath @Schema(examples = "2016-12") String month,
      @BeanParam Download download) {
    return respond(
        bank,
        month,
        download,
        "review",
        (facts, asked) -> Review.of(facts, asked, outlooks.newest(bank)));
  }

  private Response respond(
      String bank,
      String month,
      Download download,
      String name,
      BiFunction<Bank, YearMonth, Report> report) {
    Bank facts = banks.require(bank);
    YearMonth asked = Format.MONTH.read("month", month);
    return download.of(
        report.apply(facts, asked),
        new Download.Title(bank + "-" + asked + "-" + name, facts.name(), name, asked.toString()));
  }

  private static List<String> monthsOf(Stream<Period> periods) {
    return periods.map(Period::month).distinct().sorted().map(YearMonth::toString).toList();
  }
}
