package org.fairshare.system.harness;

import org.fairshare.testing.api.Api;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Gives each test a visitor who has opened a sign-in link. Any error in the console fails it. These
 * tests use the shared stack, beside those of the API.
 */
@ExtendWith(SharedStack.class)
@ResourceLock("the browser")
public abstract class BrowserTest {
  @AutoClose private static Chromium chromium;

  @AutoClose protected Visitor visitor;
  protected Api api;

  @BeforeAll
  static void startBrowser() {
    chromium = new Chromium();
  }

  @BeforeEach
  void signIn(RunningStack stack) {
    api = stack.api();
    visitor = chromium.visit("http://127.0.0.1:" + api.port());
    visitor.open(stack.signInLink());
  }
}
