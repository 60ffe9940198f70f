package org.fairshare.cli.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fairshare.domain.Json;

/** The OpenStreetMap extract that the data service is to prepare and use. */
public record RoadExtract(Path file) {
  /** An allowance for preparing the roads, which is done in memory. */
  private static final int HEAP_FOR_EACH_BYTE = 10;

  Map<String, String> environment(DataFolder folder) throws IOException {
    return Map.of(
        "FAIRSHARE_ROADS_FILE",
        file.toAbsolutePath().toString(),
        "FAIRSHARE_ROADS_FOLDER",
        folder.folder("roads").toString());
  }

  long heapMebibytes() throws IOException {
    return (HEAP_FOR_EACH_BYTE * Files.size(file)) >> 20;
  }

  /** It sets no time limit, since a large extract takes long. */
  void awaitReady(Supervisor supervisor, LocalHttp http, HttpRequest.Builder status, Path logs)
      throws IOException, InterruptedException {
    Supervisor.Condition isReady =
        () -> {
          String state = Json.read(http.send(status).body(), JsonNode.class).path("state").asText();
          if (state.equals("FAILED")) {
            throw new StackException(
                file
                    + " gave no roads. Give a whole OpenStreetMap extract, named like ohio.osm.pbf."
                    + " The data service's log in "
                    + logs
                    + " says more.");
          }
          return state.equals("READY");
        };
    boolean ready = false;
    while (!ready) {
      ready = supervisor.await(isReady);
    }
  }
}
