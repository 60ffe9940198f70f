package org.fairshare.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Hands tests a stack with two solvers and the examples, which stops after the last test. */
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
        .computeIfAbsent("the shared stack", key -> start(), RunningStack.class);
  }

  private static RunningStack start() {
    try {
      return RunningStack.startInTheBackground(
          RunningStack.newFolder(), 2, RunningStack.SHORT_LIVED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
