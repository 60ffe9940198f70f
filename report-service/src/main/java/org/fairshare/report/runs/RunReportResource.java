package org.fairshare.report.runs;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.agencies.AllocationReport;
import org.fairshare.report.branches.BranchStatements;
import org.fairshare.report.branches.ShippingList;
import org.fairshare.report.comparison.Comparison;
import org.fairshare.report.cost.CostReport;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Banks;
import org.fairshare.report.facts.FactLookup;
import org.fairshare.report.fairshare.FairshareReport;
import org.fairshare.report.maps.FlowMap;
import org.fairshare.report.tables.Download;
import org.fairshare.report.tables.Report;
import org.fairshare.report.why.WhyReport;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/reports/runs/{id}")
@Tag(name = "Reports")
@Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
public class RunReportResource {
  private static final String NOT_YET =
      "409 if the run has no plan, or its report is not there yet.";

  public record RunPath(@RestPath String bank, @RestPath String id, @BeanParam Download download) {}

  private final Banks banks;
  private final FactLookup lookup;

  RunReportResource(Banks banks, FactLookup lookup) {
    this.banks = banks;
    this.lookup = lookup;
  }

  @GET
  @Path("/fairshare")
  @APIResponseSchema(FairshareReport.class)
  @Operation(
      summary = "Read each county's planned and actual share beside its fairshare",
      description = NOT_YET)
  public Response fairshare(@BeanParam RunPath path) {
    return ofPlan(path, "fairshare", FairshareReport::of);
  }

  @GET
  @Path("/agencies")
  @APIResponseSchema(AllocationReport.class)
  @Operation(summary = "Read each agency's pounds", description = NOT_YET)
  public Response agencies(@BeanParam RunPath path) {
    return ofPlan(path, "agencies", AllocationReport::of);
  }

  @GET
  @Path("/cost")
  @APIResponseSchema(CostReport.class)
  @Operation(summary = "Read what a run's plan costs", description = NOT_YET)
  public Response cost(@BeanParam RunPath path) {
    return ofPlan(path, "cost", CostReport::of);
  }

  @GET
  @Path("/branches")
  @APIResponseSchema(BranchStatements.class)
  @Operation(summary = "Read each branch's statement", description = NOT_YET)
  public Response branches(@BeanParam RunPath path) {
    return ofPlan(path, "branches", (bank, run) -> BranchStatements.of(run));
  }

  @GET
  @Path("/shipping")
  @APIResponseSchema(ShippingList.class)
  @Operation(summary = "Read the shipping list, in whole pounds", description = NOT_YET)
  public Response shipping(@BeanParam RunPath path) {
    return ofPlan(path, "shipping", (bank, run) -> ShippingList.of(run));
  }

  @GET
  @Path("/map")
  @APIResponseSchema(FlowMap.class)
  @Operation(summary = "Read the plan's places, county outlines and flows", description = NOT_YET)
  public Response map(@BeanParam RunPath path) {
    return ofPlan(path, "map", (bank, run) -> FlowMap.of(List.of(run)));
  }

  @GET
  @Path("/why")
  @APIResponseSchema(WhyReport.class)
  @Operation(
      summary = "Read what limits the plan",
      description = "An infeasible run has this report too.")
  public Response why(@BeanParam RunPath path) {
    return ofRun(path, "why", (bank, run) -> WhyReport.of(run));
  }

  @GET
  @Path("/comparison/{other}")
  @APIResponseSchema(Comparison.class)
  @Operation(summary = "Read what changes from this run to another")
  public Response comparison(@BeanParam RunPath path, @RestPath String other) {
    return ofRun(
        path, "comparison", (bank, run) -> Comparison.of(bank, run, lookup.run(bank.id(), other)));
  }

  private Response ofPlan(
      RunPath path, String name, BiFunction<Bank, Fact.RunSolved, Report> report) {
    return ofRun(
        path,
        name,
        (bank, run) -> {
          if (run.plan().status() == PlanStatus.INFEASIBLE) {
            throw new Refusal(
                ErrorCode.NO_PLAN,
                "The run is infeasible, so it has no report. " + run.plan().reason());
          }
          return report.apply(bank, run);
        });
  }

  private Response ofRun(
      RunPath path, String name, BiFunction<Bank, Fact.RunSolved, Report> report) {
    Bank bank = banks.require(path.bank());
    Fact.RunSolved run = lookup.run(bank.id(), path.id());
    Period period = run.period();
    String subject =
        period == null ? run.runId().toString() : period.month() + "-" + period.foodType();
    return path.download()
        .of(
            report.apply(bank, run),
            new Download.Title(
                bank.id() + "-" + subject + "-" + name,
                bank.name(),
                name,
                run.scenario().name() + "; run " + run.runId()));
  }
}
