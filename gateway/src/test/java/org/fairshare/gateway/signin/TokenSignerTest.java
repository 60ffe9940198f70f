package org.fairshare.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TokenSignerTest {
  private static final String ADMIN_TOKEN = "made-up-".repeat(4);

  private final TokenSigner seal = new TokenSigner(ADMIN_TOKEN, "session");
  private final String token =
      seal.sign("id", Map.of("who", "Zoë"), Instant.now().plusSeconds(600));

  @Test
  void anotherGatewayWithTheSameAdminTokenReadsIt() {
    assertThat(
            new TokenSigner(ADMIN_TOKEN, "session").read(token).orElseThrow().getClaimValue("who"))
        .isEqualTo("Zoë");
  }

  @Test
  void itIsGoodForOnePurposeAndOneAdminToken() {
    assertThat(new TokenSigner(ADMIN_TOKEN, "link").read(token)).isEmpty();
    assertThat(new TokenSigner(ADMIN_TOKEN + "new", "session").read(token)).isEmpty();
  }

  @Test
  void anExpiredUnsignedOrBrokenTokenIsRefused() {
    String payload = token.substring(token.indexOf('.'), token.lastIndexOf('.') + 1);
    String noAlgorithm =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));

    assertThat(
            List.of(
                seal.sign("id", Map.of(), Instant.now().minusSeconds(1)),
                noAlgorithm + payload,
                token.substring(1),
                "",
                "a.b"))
        .allMatch(bad -> seal.read(bad).isEmpty());
  }
}
