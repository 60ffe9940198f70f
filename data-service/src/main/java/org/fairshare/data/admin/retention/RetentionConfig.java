package org.fairshare.data.admin.retention;

import io.smallrye.config.ConfigMapping;
import java.util.OptionalInt;

/** How long data is kept. */
@ConfigMapping(prefix = "fairshare.retention")
public interface RetentionConfig {
  /** The age at which what-ifs and studies go. Without it, they stay for ever. */
  OptionalInt keepTrialsDays();
}
