package org.fairshare.kit.access;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who a caller is, and the groups for their token. The gateway asks the data service for it. */
public record Grant(String name, Set<String> groups) {
  public static final String PATH = "/internal/grants";

  /** The group of the gateway's own token, which no caller's has. */
  public static final String GATEWAY = "gateway";

  /** How an API key starts, so that people and secret scanners can tell one. */
  public static final String KEY_PREFIX = "fsk_";

  /** A person's verified email address, or else an API key. */
  public record Question(@Nullable String email, @Nullable String key) {}
}
