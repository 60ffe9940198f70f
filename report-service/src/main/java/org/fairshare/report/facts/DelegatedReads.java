package org.fairshare.report.facts;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fairshare.domain.Json;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/**
 * Reads from the data service, with the caller's own token, and refuses as that service did. So
 * this service stores no address, and a viewer's files lack what a viewer may not see.
 */
public final class DelegatedReads {
  private DelegatedReads() {}

  /** The noun says what the id is of, such as "schedule". */
  public static <T> T read(String bank, String noun, String id, BiFunction<String, UUID, T> call) {
    Refusal unknown = Refusal.noSuch(bank, noun, id);
    UUID uuid = Ids.uuid(id).orElseThrow(() -> unknown);
    return read(bank, unknown, name -> call.apply(name, uuid));
  }

  public static <T> T read(String bank, Refusal unknown, Function<String, T> call) {
    try {
      return call.apply(Ids.name(bank).orElseThrow(() -> unknown));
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
        "This report needs the data service, which does not answer. Try again shortly.");
  }
}
