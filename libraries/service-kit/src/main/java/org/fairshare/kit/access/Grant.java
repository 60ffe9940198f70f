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

  /** Who a provider says that someone is. Unlike an email address, it never passes to another. */
  public record Account(String issuer, String subject) {}

  /**
   * A person's email address and account, or else an API key.
   *
   * @param operator whether that address is among the operators'
   */
  public record Question(
      @Nullable String email, @Nullable String key, @Nullable Account account, boolean operator) {}
}
