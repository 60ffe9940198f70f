package org.fairshare.testing.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Signs tokens as a gateway would, for calls straight to a service. */
public record Tokens(PrivateKey key) {
  public static Tokens of(String privateKey) throws GeneralSecurityException {
    byte[] encoded = Base64.getDecoder().decode(privateKey);
    return new Tokens(
        KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(encoded)));
  }

  public static Tokens ofAStranger() throws GeneralSecurityException {
    return new Tokens(newKeys().getPrivate());
  }

  public static KeyPair newKeys() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(256);
    return generator.generateKeyPair();
  }

  public String sign(String group, Map<String, Object> changes)
      throws GeneralSecurityException, IOException {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> claims =
        new HashMap<>(
            Map.of(
                "iss",
                "fairshare-gateway",
                "aud",
                "fairshare-services",
                "sub",
                "test",
                "groups",
                List.of(group),
                "iat",
                now - 7_200,
                "exp",
                now + 3_600));
    claims.putAll(changes);
    String signed =
        encoded(Api.JSON.writeValueAsBytes(Map.of("alg", "ES256", "typ", "JWT")))
            + "."
            + encoded(Api.JSON.writeValueAsBytes(claims));
    Signature signature = Signature.getInstance("SHA256withECDSAinP1363Format");
    signature.initSign(key);
    signature.update(signed.getBytes(UTF_8));
    return signed + "." + encoded(signature.sign());
  }

  private static String encoded(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
