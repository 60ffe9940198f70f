package org.fairshare.data.planning.runs;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

/**
 * Streams a run's progress. It reads the table, since any copy of the service may hear the solver.
 */
@Path("/api/banks/{bank}/runs/{id}/events")
@Tag(name = "Runs")
public class RunEventsResource {
  private static final Duration POLL = Duration.ofMillis(250);

  /** A proxy cuts a stream that stays silent: nginx does after 60 seconds. */
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(15);

  /** Turns each reading of a run into what one stream should send of it. */
  private static final class Sender {
    private final Sse sse;
    private @Nullable RunView sent;
    private Instant sentAt = Instant.now();

    Sender(Sse sse) {
      this.sse = sse;
    }

    List<OutboundSseEvent> eventsFor(RunView run) {
      boolean isNews = !run.equals(sent);
      if (!isNews && sentAt.plus(LONGEST_SILENCE).isAfter(Instant.now())) {
        return List.of();
      }
      sent = run;
      sentAt = Instant.now();
      OutboundSseEvent.Builder event = sse.newEventBuilder();
      return List.of((isNews ? event.data(run) : event.comment("waiting")).build());
    }
  }

  private final Runs runs;

  RunEventsResource(Runs runs) {
    this.runs = runs;
  }

  @GET
  @Blocking
  @Produces(MediaType.SERVER_SENT_EVENTS)
  @RestStreamElementType(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Follow a run",
      description =
          "Sends the run now and at each change, and ends after its final state. A comment line"
              + " breaks each silence of 15 seconds.")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content =
          @Content(
              mediaType = MediaType.SERVER_SENT_EVENTS,
              schema = @Schema(implementation = RunView.class)))
  public Multi<OutboundSseEvent> follow(
      @RestPath String bank, @RestPath String id, @Context Sse sse) {
    Supplier<RunView> read =
        () -> QuarkusTransaction.requiringNew().call(() -> runs.view(runs.require(bank, id)));
    // Read before the stream opens, so that an unknown run is a 404.
    RunView first = read.get();
    Uni<RunView> next =
        Uni.createFrom().item(read).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    Multi<RunView> later =
        Multi.createBy()
            .repeating()
            .uni(() -> next)
            .withDelay(POLL)
            .whilst(run -> !run.state().isFinal());
    return Multi.createFrom()
        .item(first)
        .onCompletion()
        .switchTo(later)
        .onItem()
        .transformToIterable(new Sender(sse)::eventsFor);
  }
}
