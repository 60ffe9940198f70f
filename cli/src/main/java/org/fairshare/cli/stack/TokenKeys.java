package org.fairshare.cli.stack;

import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/**
 * The key pair for the gateway's tokens, in Base64. Tokens live a minute, so each start makes one.
 */
record TokenKeys(String privateKey, String publicKey) {
  static TokenKeys generate() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(256);
      KeyPair pair = generator.generateKeyPair();
      Base64.Encoder base64 = Base64.getEncoder();
      return new TokenKeys(
          base64.encodeToString(pair.getPrivate().getEncoded()),
          base64.encodeToString(pair.getPublic().getEncoded()));
    } catch (NoSuchAlgorithmException e) {
      throw new StackException("This Java cannot make elliptic-curve keys. Use a full JDK.", e);
    }
  }
}
