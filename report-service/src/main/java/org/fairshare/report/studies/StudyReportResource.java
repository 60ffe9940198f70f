package org.fairshare.report.studies;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.events.Fact;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.facts.Banks;
import org.fairshare.report.facts.FactLookup;
import org.fairshare.report.tables.Download;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/reports/studies/{id}")
@Tag(name = "Reports")
@Produces({MediaType.APPLICATION_JSON, Download.CSV, Download.XLSX})
public class StudyReportResource {
  private final Banks banks;
  private final FactLookup lookup;

  StudyReportResource(Banks banks, FactLookup lookup) {
    this.banks = banks;
    this.lookup = lookup;
  }

  @GET
  @APIResponseSchema(StudyReport.class)
  @Operation(summary = "Read a study's points, as far as they are solved")
  public Response study(@RestPath String bank, @RestPath String id, @BeanParam Download download) {
    Bank facts = banks.require(bank);
    Fact.StudyPlanned study = lookup.study(bank, id);
    return download.of(
        StudyReport.of(facts, study, lookup.endedPoints(study)),
        new Download.Title(
            bank + "-" + study.kind(),
            facts.name(),
            study.kind().toString(),
            study.scenario().name() + "; study " + study.studyId()));
  }
}
