package org.fairshare.gateway.signin;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.PublicAddress;

/** Short-lived links that open an operator's session, so that the admin token need be in none. */
@Singleton
class SignInLinks {
  private static final Duration LIFE = Duration.ofMinutes(15);

  /** The address is a path, unless the public address is set. */
  record Link(String address, Instant expiresAt) {}

  private final TokenSigner signer;
  private final PublicAddress gateway;

  SignInLinks(GatewayConfig config) {
    signer = new TokenSigner(config.adminToken(), "sign-in-link");
    gateway = PublicAddress.of(config);
  }

  Link make() {
    Instant until = Instant.now().plus(LIFE).truncatedTo(ChronoUnit.SECONDS);
    return new Link(gateway.resolve("/sign-in?code=" + signer.sign(Map.of(), until)), until);
  }

  boolean isValid(String code) {
    return signer.read(code).isPresent();
  }
}
