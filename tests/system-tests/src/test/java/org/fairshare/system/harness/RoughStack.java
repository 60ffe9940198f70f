package org.fairshare.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands tests a stack with two solvers, no examples, backups, and the roads of Columbus if they are
 * there. It fills the installation's cache, and is then started again with that, so that each part
 * comes back sooner.
 */
public final class RoughStack implements ParameterResolver {
  public static final String LOCK = "the rough stack";

  /** Java then refuses to run, and does not just run slowly, if it cannot use its archive. */
  private static final String ONLY_WITH_SHARING = "-Xshare:on";

  private static final class Current implements AutoCloseable {
    private final Path data = RunningStack.newFolder();
    private RunningStack stack;
    private EndlessSolves endless;
    private boolean hasTheCache;

    Current() throws IOException {
      start();
    }

    synchronized RunningStack upToDate() throws IOException {
      if (!hasTheCache && RunningStack.isTheCacheFull()) {
        close();
        start();
      }
      return stack;
    }

    private void start() throws IOException {
      hasTheCache = RunningStack.isTheCacheFull();
      Path roads = Product.ROOT.resolveSibling("shared/public-data/columbus.osm.pbf");
      List<String> options =
          new ArrayList<>(List.of("--no-examples", "--backups=" + backupsOf(data)));
      if (Files.exists(roads)) {
        options.add("--roads=" + roads);
      }
      stack =
          RunningStack.start(
              data,
              2,
              Map.of(
                  "FAIRSHARE_QUEUE_SILENCE_LIMIT",
                  "8s",
                  "JAVA_TOOL_OPTIONS",
                  hasTheCache ? ONLY_WITH_SHARING : "-Xshare:auto"),
              options.toArray(String[]::new));
      endless = new EndlessSolves(stack);
    }

    @Override
    public void close() {
      endless.close();
      stack.close();
    }
  }

  public static Path backupsOf(Path data) {
    return Path.of(data + " backups");
  }

  /** Starts it if no test has yet, since it is what fills the cache. */
  public static final class Started implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
      currentIn(context);
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == RunningStack.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    try {
      return currentIn(context).upToDate();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Current currentIn(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .computeIfAbsent(
            LOCK,
            key -> {
              try {
                return new Current();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            Current.class);
  }
}
