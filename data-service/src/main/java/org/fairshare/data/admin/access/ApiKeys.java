package org.fairshare.data.admin.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.support.Fingerprint;
import org.fairshare.kit.access.Grant;

/** Makes and finds keys. A secret is 256 random bits, so a plain SHA-256 keeps it safe. */
@ApplicationScoped
class ApiKeys implements PanacheRepositoryBase<ApiKey, UUID> {
  private static final int SECRET_BYTES = 32;

  private final SecureRandom random = new SecureRandom();

  /** Stores the key with a new secret, and returns the secret. */
  String issue(ApiKey key) {
    byte[] bits = new byte[SECRET_BYTES];
    random.nextBytes(bits);
    String secret = Grant.KEY_PREFIX + HexFormat.of().formatHex(bits);
    key.hash = Fingerprint.of(secret);
    persist(key);
    return secret;
  }

  Optional<ApiKey> inForce(String secret) {
    return find("hash = ?1 and revokedAt is null", Fingerprint.of(secret)).singleResultOptional();
  }
}
