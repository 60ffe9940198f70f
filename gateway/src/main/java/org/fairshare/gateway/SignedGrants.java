package org.fairshare.gateway;

import io.smallrye.jwt.build.Jwt;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.fairshare.kit.access.Grant;

/**
 * Signs a grant, and uses that token again for a few seconds. Each small request would otherwise
 * pay for signing it and for checking it.
 */
public final class SignedGrants {
  /** Far less than a token's lifespan. */
  private static final Duration REUSED_FOR = Duration.ofSeconds(10);

  private final Map<Grant, String> bearers = new HashMap<>();
  private Instant clearedAt = Instant.EPOCH;

  /** An Authorization header. */
  public synchronized String bearerFor(Grant grant) {
    Instant now = Instant.now();
    if (Duration.between(clearedAt, now).abs().compareTo(REUSED_FOR) > 0) {
      bearers.clear();
      clearedAt = now;
    }
    return bearers.computeIfAbsent(
        grant, first -> "Bearer " + Jwt.subject(grant.name()).groups(grant.groups()).sign());
  }
}
