package org.fairshare.report.history;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Banks;
import org.fairshare.report.tables.Download;
import org.fairshare.report.tables.Report;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/reports/history")
@Tag(name = "Reports")
@Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
public class HistoryResource {
  public record HistoryQuery(
      @RestPath String bank,
      @RestQuery
          @Parameter(description = "By default, eleven months before the last")
          @Schema(examples = "2016-01")
          @Nullable String from,
      @RestQuery
          @Parameter(description = "By default, the newest month that has data")
          @Schema(examples = "2016-12")
          @Nullable String to,
      @RestQuery
          @Parameter(description = "By default, all joined")
          @Schema(implementation = FoodType.class)
          @Nullable String foodType,
      @BeanParam Download download) {

    Span spanOver(Stream<Period> known, Clock clock) {
      FoodType type = foodType == null ? null : FoodType.FORMAT.read("foodType", foodType);
      Optional<YearMonth> first =
          Optional.ofNullable(from).map(text -> Format.MONTH.read("from", text));
      YearMonth last =
          to != null
              ? Format.MONTH.read("to", to)
              : Stream.concat(
                      first.stream(),
                      known
                          .filter(period -> type == null || period.foodType() == type)
                          .map(Period::month))
                  .max(Comparator.naturalOrder())
                  .orElseGet(() -> YearMonth.now(clock));
      return first
          .map(month -> new Span(month, last, type))
          .orElseGet(() -> Span.yearTo(last, type));
    }
  }

  private final Banks banks;
  private final Clock clock;

  HistoryResource(Banks banks, Clock clock) {
    this.clock = clock;
    this.banks = banks;
  }

  @GET
  @Path("/inequity")
  @APIResponseSchema(InequityReport.class)
  @Operation(summary = "Read each month's box plot of the differences in actual fill")
  public Response inequity(@BeanParam HistoryQuery query) {
    return respond(query, "inequity", HistoryResource::distributed, InequityReport::of);
  }

  @GET
  @Path("/deviation")
  @APIResponseSchema(RollingDeviation.class)
  @Operation(summary = "Read each county's rolling twelve-month deviation from its fairshare")
  public Response deviation(@BeanParam HistoryQuery query) {
    return respond(query, "deviation", HistoryResource::distributed, RollingDeviation::of);
  }

  @GET
  @Path("/shares")
  @APIResponseSchema(ActualShares.class)
  @Operation(summary = "Read each county's share of what was distributed, over the months together")
  public Response shares(@BeanParam HistoryQuery query) {
    return respond(query, "shares", HistoryResource::distributed, ActualShares::of);
  }

  @GET
  @Path("/agencies")
  @APIResponseSchema(AgencyHistoryReport.class)
  @Operation(
      summary = "Read each agency's actual pounds beside its planned ones, least served first")
  public Response agencyHistory(@BeanParam HistoryQuery query) {
    return respond(query, "agencies", HistoryResource::distributed, AgencyHistoryReport::of);
  }

  @GET
  @Path("/trend")
  @APIResponseSchema(Trend.class)
  @Operation(summary = "Read each month's planned waste and cost")
  public Response trend(@BeanParam HistoryQuery query) {
    return respond(query, "trend", Bank::plannedPeriods, Trend::of);
  }

  @GET
  @Path("/programs/{id}")
  @APIResponseSchema(ProgramReport.class)
  @Operation(
      summary =
          "Read a program's receipts, its pounds to each county against its share, and its stock",
      description = "It has all food types together.")
  public Response program(@BeanParam HistoryQuery query, @RestPath String id) {
    if (query.foodType() != null) {
      throw new InvalidInputException(
          new Problem(
              "foodType",
              query.foodType(),
              "does not apply to a program's report",
              "Leave it out."));
    }
    return respond(
        query,
        "program",
        HistoryResource::distributed,
        (bank, span) -> {
          Program program =
              bank.programs().stream()
                  .filter(each -> each.id().equals(id))
                  .findFirst()
                  .orElseThrow(() -> Refusal.noSuch(bank.id(), "program", id));
          return ProgramReport.of(
              bank, program, span, banks.booksOf(bank, id, span.first(), span.last()));
        });
  }

  private Response respond(
      HistoryQuery query,
      String name,
      Function<Bank, Stream<Period>> known,
      BiFunction<Bank, Span, Report> report) {
    Bank bank = banks.require(query.bank());
    Span span = query.spanOver(known.apply(bank), clock);
    String subject = span.first() + " to " + span.last() + ", " + Trend.listed(span.foodTypes());
    return query
        .download()
        .of(
            report.apply(bank, span),
            new Download.Title(
                bank.id() + "-" + span.last() + "-" + name, bank.name(), name, subject));
  }

  private static Stream<Period> distributed(Bank bank) {
    return bank.allActuals().stream().map(Fact.DistributionsTotalled::period);
  }
}
