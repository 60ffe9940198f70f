package org.fairshare.report.runs;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.events.Event;
import org.fairshare.report.actuals.Actuals;
import org.fairshare.report.cost.CostReport;
import org.fairshare.report.fairshare.FairshareReport;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/reports/runs/{id}")
@Tag(name = "Reports")
@Produces(MediaType.APPLICATION_JSON)
public class RunReportResource {
  private static final String NOT_YET =
      "409 if the run has no plan, or its report is not there yet.";

  private final ReportableRuns runs;
  private final Actuals actuals;

  RunReportResource(ReportableRuns runs, Actuals actuals) {
    this.runs = runs;
    this.actuals = actuals;
  }

  @GET
  @Path("/fairshare")
  @Operation(
      summary = "Read each county's planned and actual share beside its fairshare",
      description = NOT_YET)
  public FairshareReport fairshare(@RestPath String bank, @RestPath String id) {
    Event.RunSolved run = runs.require(bank, id);
    return FairshareReport.of(run, actuals.beside(run));
  }

  @GET
  @Path("/cost")
  @Operation(summary = "Read what a run's plan costs", description = NOT_YET)
  public CostReport cost(@RestPath String bank, @RestPath String id) {
    return CostReport.of(runs.require(bank, id));
  }
}
