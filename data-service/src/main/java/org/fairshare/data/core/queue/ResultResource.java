package org.fairshare.data.core.queue;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.domain.events.DocumentRef;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Takes a solver's result. It counts only once a SolveFinished names it and it has passed its
 * check. The gateway does not lead here.
 */
@Path("/internal/tasks/{id}/result")
public class ResultResource {
  private static final int MOST_BYTES = 64 << 20;

  private final Tasks tasks;
  private final Documents documents;

  ResultResource(Tasks tasks, Documents documents) {
    this.tasks = tasks;
    this.documents = documents;
  }

  @PUT
  @PermitAll
  @Operation(hidden = true)
  public void store(
      @RestPath UUID id,
      @RestHeader(DocumentRef.TOKEN_HEADER) @Nullable String token,
      InputStream body)
      throws IOException {
    Task task =
        QuarkusTransaction.requiringNew()
            .call(
                () ->
                    tasks
                        .find("id = ?1 and resultToken = ?2 and finishedAt is null", id, token)
                        .firstResultOptional())
            .orElseThrow(
                () ->
                    new Refusal(ErrorCode.NOT_FOUND, "No unfinished task has this id and token."));
    byte[] json = body.readNBytes(MOST_BYTES + 1);
    if (json.length > MOST_BYTES) {
      throw new Refusal(
          ErrorCode.TOO_LARGE, "A result may hold " + (MOST_BYTES >> 20) + " MiB at most.");
    }
    documents.keep(task.bank(), new String(json, UTF_8));
  }
}
