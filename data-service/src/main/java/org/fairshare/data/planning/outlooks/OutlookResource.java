package org.fairshare.data.planning.outlooks;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.kit.http.FieldsBodyReader;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/outlooks")
@Tag(name = "Outlook")
public class OutlookResource extends OutlookRunResource<OutlookProblem, Outlook> {
  private final OutlookRequests requests;

  OutlookResource(OutlookRuns runs, OutlookRequests requests) {
    super(runs, SolveKind.OUTLOOK);
    this.requests = requests;
  }

  @POST
  @ResponseStatus(202)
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
      @RestHeader(RequestKey.HEADER) @Parameter(description = SAME_KEY) @Nullable String key,
      InputStream json)
      throws IOException {
    Fields body = FieldsBodyReader.optional(json);
    return submit(bank, key, body, locked -> requests.outlook(locked, body));
  }
}
