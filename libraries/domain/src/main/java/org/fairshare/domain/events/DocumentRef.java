package org.fairshare.domain.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Names a document that the data service keeps, such as a scenario or a plan.
 *
 * @param token lets its holder read this document, and nothing else
 */
public record DocumentRef(String hash, String token) {
  /** The header in which the data service takes a document's token, or that for a result. */
  public static final String TOKEN_HEADER = "Fairshare-Token";

  /** The SHA-256 of a document's UTF-8, in hex. */
  public static String hashOf(String json) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(json.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }

  /** Leaves the token out, so that no log holds it. */
  @Override
  public String toString() {
    return "document " + hash;
  }
}
