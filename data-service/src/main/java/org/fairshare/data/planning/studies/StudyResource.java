package org.fairshare.data.planning.studies;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.queue.SolveResource;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.RunRequestReader;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Period;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/studies")
@Tag(name = "Studies")
public class StudyResource extends SolveResource<Study, StudyView> {
  /** Shorter than a run's, since the last hundredth of a proof is seldom worth a minute a point. */
  private static final SolveLimits POINT_LIMITS = new SolveLimits(SolveLimits.DEFAULT.gap(), 15);

  private final Studies studies;
  private final RunRequestReader requests;
  private final Months months;

  StudyResource(Studies studies, RunRequestReader requests, Months months) {
    super(studies);
    this.studies = studies;
    this.requests = requests;
    this.months = months;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Ask for a study",
      description =
          "Each point is a run. One that is already solved as well as asked is used again.")
  public StudyView create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER) @Parameter(description = SAME_KEY) @Nullable String key,
      @Schema(implementation = StudyRequest.class) Fields body) {
    return submit(bank, key, body, locked -> start(locked, body));
  }

  @GET
  @Operation(summary = "List the studies, newest first")
  public Page<StudyView> list(@RestPath String bank, @BeanParam Paging paging) {
    return page(inBank(bank), paging);
  }

  @Override
  protected StudyView view(Study study) {
    return studies.view(study);
  }

  @Override
  protected List<Task> lockTasksToCancel(Study study) {
    return studies.lockTasksToCancel(study);
  }

  private Study start(FoodBank bank, Fields body) {
    StudyKind kind = body.text("kind", StudyKind.FORMAT);
    StudyDesign design = StudyDesign.read(kind, body);
    RunInput base = requests.read(bank, body, POINT_LIMITS, Coverage.WHOLE_MONTH);
    Period period = base.period();
    List<StudyDesign.Variant> points =
        design.pointsFor(
            new StudyDesign.Base(
                base.scenario().withAllotment(null),
                () ->
                    period == null
                        ? Map.of()
                        : months.withPastSupply(bank, period, base.scenario())));
    return studies.start(bank.id(), kind, base, points, author());
  }
}
