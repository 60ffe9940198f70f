package org.fairshare.data.records.roads;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.roads.RoadNetwork;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The deployment's roads. Preparing them can take minutes, so the service starts without waiting.
 */
@Singleton
@Startup
public class RoadMap {
  /** How far the roads have come. */
  public enum RoadState {
    NONE,
    PREPARING,
    READY,
    FAILED
  }

  private static final Logger LOG = Logger.getLogger(RoadMap.class);

  private volatile RoadState state = RoadState.NONE;
  private volatile @Nullable RoadNetwork network;

  RoadMap(RoadsConfig config) {
    config
        .file()
        .ifPresent(
            file -> {
              state = RoadState.PREPARING;
              Thread thread = new Thread(() -> prepare(file, config.folder()), "roads");
              thread.setDaemon(true);
              thread.start();
            });
  }

  private void prepare(Path file, Path folder) {
    try {
      network = RoadNetwork.open(file, folder);
      state = RoadState.READY;
      LOG.infof("The roads of %s are ready", file);
    } catch (IOException | RuntimeException | Error e) {
      LOG.error("The roads could not be prepared: " + e.getMessage(), e);
      state = RoadState.FAILED;
    }
  }

  RoadState state() {
    return state;
  }

  public Optional<RoadNetwork> ifReady() {
    return Optional.ofNullable(network);
  }

  /**
   * Empty if the deployment has no roads. It refuses if they are not ready, so that no estimate
   * passes for them.
   */
  Optional<RoadNetwork> require() {
    return switch (state) {
      case NONE, READY -> ifReady();
      case PREPARING ->
          throw new Refusal(
              ErrorCode.NOT_READY, "The road map is still being prepared. Ask again in a minute.");
      case FAILED ->
          throw new Refusal(
              ErrorCode.UNAVAILABLE,
              "The road map could not be prepared. The data service's log says why.");
    };
  }
}
