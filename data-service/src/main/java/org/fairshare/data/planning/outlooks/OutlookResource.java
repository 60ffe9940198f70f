package org.fairshare.data.planning.outlooks;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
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
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWorkings;
import org.fairshare.kit.http.FieldsBodyReader;
import org.fairshare.kit.openapi.CommonResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/outlooks")
@Tag(name = "Outlook")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class OutlookResource {
  private static final SolveKind<OutlookProblem, Outlook> KIND = SolveKind.OUTLOOK;

  private final FoodBanks banks;
  private final OutlookRuns runs;
  private final OutlookLifecycle lifecycle;
  private final OutlookRequests requests;

  OutlookResource(
      FoodBanks banks, OutlookRuns runs, OutlookLifecycle lifecycle, OutlookRequests requests) {
    this.banks = banks;
    this.runs = runs;
    this.lifecycle = lifecycle;
    this.requests = requests;
  }

  @POST
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(
      summary = "Ask for an outlook of twelve months",
      description = "422 lists what is missing, if no food type can be planned.")
  @RequestBody(
      required = false,
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = OutlookRequest.class)))
  public OutlookView create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER)
          @Parameter(description = "The same key and body again give the same outlook")
          @Nullable String key,
      InputStream json)
      throws IOException {
    Fields body = FieldsBodyReader.optional(json);
    FoodBank locked = banks.lock(bank);
    Optional<RequestKey> request = RequestKey.of(key, body);
    OutlookRun run =
        request
            .flatMap(given -> given.earlierIn(runs, bank))
            .orElseGet(() -> requests.outlook(locked, body));
    request.ifPresent(run::rememberRequest);
    return run.view();
  }

  @GET
  @Operation(summary = "List the outlooks, newest first")
  public Page<OutlookView> list(@RestPath String bank, @BeanParam Paging paging) {
    return paging.of(runs.newestFirst(banks.require(bank).id(), KIND), OutlookRun::view);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read an outlook's state")
  public OutlookView read(@RestPath String bank, @RestPath String id) {
    return runs.require(bank, KIND, id).view();
  }

  @GET
  @Path("/{id}/problem")
  @Operation(
      summary = "Read an outlook's frozen problem",
      description = "It is a file for `fairshare outlook`.")
  public OutlookProblem problem(@RestPath String bank, @RestPath String id) {
    return runs.problemOf(runs.require(bank, KIND, id), KIND);
  }

  @GET
  @Path("/{id}/answer")
  @Operation(summary = "Read an outlook's answer", description = "409 while it has none.")
  public Outlook answer(@RestPath String bank, @RestPath String id) {
    return runs.answerOf(runs.require(bank, KIND, id), KIND);
  }

  @GET
  @Path("/{id}/workings")
  @Operation(summary = "Read where an outlook's figures came from")
  public OutlookWorkings workings(@RestPath String bank, @RestPath String id) {
    return runs.workingsOf(runs.require(bank, KIND, id));
  }

  @POST
  @Path("/{id}/cancel")
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(summary = "Cancel an outlook")
  public OutlookView cancel(@RestPath String bank, @RestPath String id) {
    return lifecycle.cancel(bank, KIND, id);
  }
}
