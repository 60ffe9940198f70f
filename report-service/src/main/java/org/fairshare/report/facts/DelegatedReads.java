package org.fairshare.report.facts;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.util.UUID;
import java.util.function.BiFunction;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.fairshare.domain.Json;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/**
 * Reads what the data service keeps and no fact carries, with the caller's own token. So this
 * service stores no address, and a viewer's files lack what a viewer may not see.
 */
@ApplicationScoped
public class DelegatedReads {
  /** A call of one of the data service's routes. */
  public interface Call<T> {
    T with(String authorization, String bank, UUID id);
  }

  private final JsonWebToken caller;

  DelegatedReads(JsonWebToken caller) {
    this.caller = caller;
  }

  /** The noun says what the id is of, such as "schedule". */
  public <T> T read(String bank, String noun, String id, Call<T> call) {
    Refusal unknown = Refusal.noSuch(bank, noun, id);
    UUID uuid = Ids.uuid(id).orElseThrow(() -> unknown);
    return read(bank, unknown, (authorization, name) -> call.with(authorization, name, uuid));
  }

  /** The call is given the authorization and the food bank. */
  public <T> T read(String bank, Refusal unknown, BiFunction<String, String, T> call) {
    try {
      return call.apply(
          "Bearer " + caller.getRawToken(), Ids.name(bank).orElseThrow(() -> unknown));
    } catch (WebApplicationException refused) {
      throw switch (refused.getResponse().getStatus()) {
        case 404 -> unknown;
        case 409 -> {
          JsonNode problem =
              Json.read(refused.getResponse().readEntity(String.class), JsonNode.class);
          yield new Refusal(
              ErrorCode.valueOf(problem.path("code").asText()), problem.path("detail").asText());
        }
        default -> away();
      };
    } catch (ProcessingException noAnswer) {
      throw away();
    }
  }

  private static Refusal away() {
    return new Refusal(
        ErrorCode.UNAVAILABLE,
        "The data service, which keeps this report's figures, does not answer. Try again shortly.");
  }
}
