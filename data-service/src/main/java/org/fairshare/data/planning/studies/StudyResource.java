package org.fairshare.data.planning.studies;

import io.quarkus.panache.common.Sort;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.RunRequestReader;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.openapi.CommonResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/studies")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class StudyResource {
  /** Shorter than a run's, since the last hundredth of a proof is seldom worth a minute a point. */
  private static final SolveLimits POINT_LIMITS = new SolveLimits(SolveLimits.DEFAULT.gap(), 15);

  private final FoodBanks banks;
  private final Studies studies;
  private final RunRequestReader requests;
  private final Months months;
  private final SecurityIdentity caller;

  StudyResource(
      FoodBanks banks,
      Studies studies,
      RunRequestReader requests,
      Months months,
      SecurityIdentity caller) {
    this.banks = banks;
    this.studies = studies;
    this.requests = requests;
    this.months = months;
    this.caller = caller;
  }

  @POST
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(
      summary = "Ask for a study",
      description =
          "Each point is a run. One that is already solved as well as asked is used again.")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = StudyRequest.class)))
  public StudyView create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER)
          @Parameter(description = "The same key and body again give the same study")
          @Nullable String key,
      Fields body) {
    FoodBank locked = banks.lock(bank);
    Optional<RequestKey> request = RequestKey.of(key, body);
    Study study =
        request
            .flatMap(given -> given.earlierIn(studies, bank))
            .orElseGet(() -> start(locked, body));
    request.ifPresent(study::rememberRequest);
    return studies.view(study);
  }

  @GET
  @Operation(summary = "List the studies, newest first")
  public Page<StudyView> list(@RestPath String bank, @BeanParam Paging paging) {
    return paging.of(
        Where.bank(banks.require(bank).id()).findIn(studies, Sort.descending("createdAt", "id")),
        studies::view);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a study's state and progress")
  public StudyView read(@RestPath String bank, @RestPath String id) {
    return studies.view(studies.require(bank, id));
  }

  @POST
  @Path("/{id}/cancel")
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(
      summary = "Cancel a study",
      description = "The points that are solved stay in its report.")
  public StudyView cancel(@RestPath String bank, @RestPath String id) {
    Study study = studies.require(bank, id);
    studies.cancel(study);
    return studies.view(study);
  }

  private Study start(FoodBank bank, Fields body) {
    StudyKind kind = body.text("kind", StudyKind.FORMAT);
    StudyDesign design = StudyDesign.read(kind, body);
    RunInput base = requests.read(bank, body, POINT_LIMITS, Coverage.WHOLE_MONTH);
    Period period = base.period();
    List<StudyDesign.Variant> points =
        design.pointsFor(
            new StudyDesign.Base(
                base.scenario().allotting(null),
                () ->
                    period == null
                        ? Map.of()
                        : months.withPastSupply(bank, period, base.scenario())));
    return studies.start(bank.id(), kind, base, points, caller.getPrincipal().getName());
  }
}
