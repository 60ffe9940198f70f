package org.fairshare.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Hands tests one stack with two solvers, which stops after the last test. */
public final class SharedStack implements ParameterResolver {
  private static RunningStack stack;

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == RunningStack.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return stack();
  }

  /** Not in JUnit's store, which a forked run closes after each class. */
  private static synchronized RunningStack stack() {
    if (stack == null) {
      try {
        stack = RunningStack.start(RunningStack.newFolder(), 2);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
    }
    return stack;
  }
}
