package org.fairshare.gateway.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ProviderSignOutTest {
  @Test
  void googleIsAskedForItsChoiceOfAccountsAndAnyOtherForANewSignIn() {
    assertThat(ProviderSignOut.askingAgain("https://accounts.google.com"))
        .isEqualTo(Map.of("prompt", "select_account"));
    assertThat(ProviderSignOut.askingAgain("https://login.example.org/people"))
        .isEqualTo(Map.of("prompt", "login", "max_age", "0"));
  }
}
