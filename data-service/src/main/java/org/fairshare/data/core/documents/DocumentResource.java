package org.fairshare.data.core.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.domain.events.DocumentRef;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.kit.turns.TakesMemory;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Serves a document to the holder of its token. The gateway does not lead here. */
@Path("/internal/documents/{hash: [0-9a-f]{64}}")
public class DocumentResource {
  private final Documents documents;

  DocumentResource(Documents documents) {
    this.documents = documents;
  }

  @GET
  @TakesMemory(mebibytes = 48)
  @PermitAll
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(hidden = true)
  public byte[] read(
      @RestPath String hash, @RestHeader(DocumentRef.TOKEN_HEADER) @Nullable String token) {
    return Optional.ofNullable(token)
        .flatMap(given -> documents.find(new DocumentRef(hash, given)))
        .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "No document has this hash and token."))
        .getBytes(UTF_8);
  }
}
