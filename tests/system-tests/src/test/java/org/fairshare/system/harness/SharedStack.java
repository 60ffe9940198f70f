package org.fairshare.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands tests a stack with two solvers, which stops after the last test. Browser tests have a
 * second one.
 */
final class SharedStack implements ParameterResolver {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == RunningStack.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .computeIfAbsent(
            BrowserTest.class.isAssignableFrom(context.getRequiredTestClass())
                ? "the browser's stack"
                : "the shared stack",
            key -> start(),
            RunningStack.class);
  }

  private static RunningStack start() {
    try {
      return RunningStack.start(RunningStack.newFolder(), 2);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
