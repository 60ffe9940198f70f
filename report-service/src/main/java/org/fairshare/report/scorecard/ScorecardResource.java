package org.fairshare.report.scorecard;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.input.Format;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Banks;
import org.fairshare.report.outlooks.Outlooks;
import org.fairshare.report.tables.Download;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/reports/history/scorecard")
@Tag(name = "Reports")
public class ScorecardResource {
  private static final YearMonth LAST_EVER = YearMonth.of(9999, 12);

  private final Banks banks;
  private final Outlooks outlooks;
  private final Clock clock;

  ScorecardResource(Banks banks, Outlooks outlooks, Clock clock) {
    this.banks = banks;
    this.outlooks = outlooks;
    this.clock = clock;
  }

  @GET
  @Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
  @APIResponseSchema(Scorecard.class)
  @Operation(summary = "Read each county's meals for each person in need, over four quarters")
  public Response scorecard(
      @RestPath String bank,
      @RestQuery
          @Parameter(
              description =
                  "The last of the twelve months. By default, the newest whole one on record.")
          @Schema(examples = "2016-12")
          @Nullable String to,
      @BeanParam Download download) {
    Bank facts = banks.require(bank);
    MealLedger ledger = new MealLedger(facts);
    YearMonth last =
        to != null
            ? Format.MONTH.read("to", to)
            : ledger.lastWholeMonthUpTo(LAST_EVER).orElseGet(() -> YearMonth.now(clock));
    return download.of(
        Scorecard.of(facts, ledger, last, outlooks.newest(bank)),
        new Download.Title(
            bank + "-" + last + "-scorecard",
            facts.name(),
            "scorecard",
            "The twelve months to " + last));
  }
}
