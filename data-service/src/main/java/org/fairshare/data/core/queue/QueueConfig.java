package org.fairshare.data.core.queue;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;

/** Settings of the queue of tasks. */
@ConfigMapping(prefix = "fairshare.queue")
public interface QueueConfig {
  /** How long a solver may say nothing before its task is sent again. Solvers speak every 2 s. */
  Duration silenceLimit();
}
