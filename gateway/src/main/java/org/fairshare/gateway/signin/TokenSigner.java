package org.fairshare.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.ReservedClaimNames;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;
import org.jose4j.mac.MacUtil;

/**
 * Signs claims as a JSON Web Token that expires, and reads them back. Each purpose has a key of its
 * own, made from the admin token, so every copy of the gateway can read what another has signed.
 */
final class TokenSigner {
  private final HmacKey key;
  private final JwtConsumer reader;

  TokenSigner(String adminToken, String purpose) {
    key = new HmacKey(keyFor(adminToken, purpose));
    reader =
        new JwtConsumerBuilder()
            .setVerificationKey(key)
            .setJwsAlgorithmConstraints(
                AlgorithmConstraints.ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256)
            .setRequireExpirationTime()
            .setRequireJwtId()
            .build();
  }

  /** 256 bits for one purpose, which do not give the admin token away. */
  static byte[] keyFor(String adminToken, String purpose) {
    try {
      return MacUtil.getInitializedMac(MacUtil.HMAC_SHA256, new HmacKey(adminToken.getBytes(UTF_8)))
          .doFinal(purpose.getBytes(UTF_8));
    } catch (JoseException e) {
      throw new IllegalStateException("Every Java has HMAC with SHA-256", e);
    }
  }

  static String newId() {
    return UUID.randomUUID().toString();
  }

  static String idOf(JwtClaims claims) {
    return claims.getClaimValueAsString(ReservedClaimNames.JWT_ID);
  }

  String sign(String id, Map<String, String> claims, Instant until) {
    JwtClaims payload = new JwtClaims();
    payload.setJwtId(id);
    claims.forEach(payload::setStringClaim);
    payload.setExpirationTime(NumericDate.fromSeconds(until.getEpochSecond()));
    JsonWebSignature token = new JsonWebSignature();
    token.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
    token.setKey(key);
    token.setPayload(payload.toJson());
    try {
      return token.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("Every Java has HMAC with SHA-256", e);
    }
  }

  /** Empty if the token is forged, is for another purpose, or has expired. */
  Optional<JwtClaims> read(String token) {
    try {
      return Optional.of(reader.processToClaims(token));
    } catch (InvalidJwtException refused) {
      return Optional.empty();
    }
  }
}
