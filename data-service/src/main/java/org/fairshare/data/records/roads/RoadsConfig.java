package org.fairshare.data.records.roads;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.Optional;

/** Where the roads come from. */
@ConfigMapping(prefix = "fairshare.roads")
public interface RoadsConfig {
  /** An OpenStreetMap extract. With none, miles and times are estimates. */
  Optional<Path> file();

  /** Where the prepared roads are kept, so that the next start is quick. */
  Path folder();
}
