package org.fairshare.data.queue;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;

/** Settings of the queue of runs. */
@ConfigMapping(prefix = "fairshare.queue")
public interface QueueConfig {
  /** How long a solver may say nothing before its run is sent again. Solvers speak every 2 s. */
  Duration silenceLimit();
}
