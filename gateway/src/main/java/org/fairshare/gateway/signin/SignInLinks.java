package org.fairshare.gateway.signin;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.PublicAddress;

/**
 * Short-lived links that open an operator's session, so that the admin token need be in none. A
 * link names the id of its session, and so works once.
 */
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
    String code = signer.sign(TokenSigner.newId(), Map.of(), until);
    return new Link(gateway.resolve("/sign-in?code=" + code), until);
  }

  /** Empty if the code is forged or has expired. */
  Optional<String> sessionOf(String code) {
    return signer.read(code).map(TokenSigner::idOf);
  }
}
