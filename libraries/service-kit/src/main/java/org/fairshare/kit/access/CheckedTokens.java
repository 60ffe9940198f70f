package org.fairshare.kit.access;

import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipalFactory;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipal;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipalFactory;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Remembers the tokens that have passed their check until they expire, since the gateway reuses
 * them.
 */
@ApplicationScoped
@Alternative
@Priority(1)
public class CheckedTokens extends JWTCallerPrincipalFactory {
  private static final int MOST_KEPT = 1_000;

  private final JWTCallerPrincipalFactory checker = new DefaultJWTCallerPrincipalFactory();
  private final Map<String, JWTCallerPrincipal> passed = new ConcurrentHashMap<>();

  @Override
  public JWTCallerPrincipal parse(String token, JWTAuthContextInfo rules) throws ParseException {
    JWTCallerPrincipal known = passed.get(token);
    if (known != null && Instant.now().getEpochSecond() < known.getExpirationTime()) {
      return known;
    }
    JWTCallerPrincipal checked = checker.parse(token, rules);
    if (passed.size() >= MOST_KEPT) {
      passed.clear();
    }
    passed.put(token, checked);
    return checked;
  }
}
