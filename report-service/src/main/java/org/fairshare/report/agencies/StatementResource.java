package org.fairshare.report.agencies;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Banks;
import org.fairshare.report.facts.FactLookup;
import org.fairshare.report.tables.Download;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/reports")
@Tag(name = "Reports")
@Produces(Download.PDF)
public class StatementResource {
  private final Banks banks;
  private final FactLookup lookup;

  StatementResource(Banks banks, FactLookup lookup) {
    this.banks = banks;
    this.lookup = lookup;
  }

  @GET
  @Path("/months/{month}/statements")
  @Operation(
      summary = "Download a page for each agency that says how its month's pounds came about",
      description = "409 if the month has no plan with agencies.")
  public Response monthStatements(
      @RestPath String bank,
      @RestPath @Schema(examples = "2016-12") String month,
      @BeanParam Statements statements) {
    Bank facts = banks.require(bank);
    YearMonth asked = Format.MONTH.read("month", month);
    return download(facts, asked, PlanAllocation.standingFor(facts, asked), statements);
  }

  @GET
  @Path("/runs/{id}/statements")
  @Operation(
      summary = "Download those pages for one run's plan",
      description = "409 if it has no plan with agencies.")
  public Response runStatements(
      @RestPath String bank, @RestPath String id, @BeanParam Statements statements) {
    Bank facts = banks.require(bank);
    Fact.RunSolved run = lookup.run(facts.id(), id);
    Period period = run.period();
    if (period == null || run.plan().status() == PlanStatus.INFEASIBLE) {
      throw new Refusal(ErrorCode.NO_PLAN, "Only a feasible plan of a month has statements.");
    }
    PlanAllocation plan =
        new PlanAllocation(period.foodType(), Allocation.of(facts, run), facts.hasApproved(run));
    return download(facts, period.month(), List.of(plan), statements);
  }

  private static Response download(
      Bank bank, YearMonth month, List<PlanAllocation> plans, Statements statements) {
    return Download.attachment(
        statements.print(bank, month, plans),
        Download.PDF,
        bank.id() + "-" + month + "-statements.pdf");
  }
}
