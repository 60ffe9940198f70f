package org.fairshare.report.board;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.input.Format;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Banks;
import org.fairshare.report.facts.FactLookup;
import org.fairshare.report.outlooks.Outlooks;
import org.fairshare.report.tables.Download;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/reports/months/{month}/board")
@Tag(name = "Reports")
public class BoardReportResource {

  private final Banks banks;
  private final FactLookup lookup;
  private final Outlooks outlooks;

  BoardReportResource(Banks banks, FactLookup lookup, Outlooks outlooks) {
    this.banks = banks;
    this.lookup = lookup;
    this.outlooks = outlooks;
  }

  @GET
  @Produces(Download.PDF)
  @Operation(
      summary = "Download the month's report for the board",
      description =
          "For a month that has ended it tells what the ledger shows. 409 if there is neither that"
              + " nor a plan.")
  public Response board(
      @RestPath String bank, @RestPath @Schema(examples = "2016-12") String month) {
    Bank facts = banks.require(bank);
    YearMonth asked = Format.MONTH.read("month", month);
    return Download.attachment(
        BoardReport.of(
            facts, asked, () -> lookup.standingOf(bank, asked), () -> outlooks.latest(bank)),
        Download.PDF,
        bank + "-" + asked + "-board.pdf");
  }
}
