package org.fairshare.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands tests a stack with two solvers, no examples, backups, and the roads of Columbus if they are
 * there.
 */
public final class RoughStack implements ParameterResolver {

  private record Started(RunningStack stack, EndlessSolves endless) implements AutoCloseable {
    @Override
    public void close() {
      endless.close();
      stack.close();
    }
  }

  public static Path backupsOf(Path data) {
    return Path.of(data + " backups");
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == RunningStack.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .computeIfAbsent("the rough stack", key -> start(), Started.class)
        .stack();
  }

  private static Started start() {
    try {
      Path data = RunningStack.newFolder();
      Path roads = Product.ROOT.resolveSibling("shared/public-data/columbus.osm.pbf");
      List<String> options =
          new ArrayList<>(List.of("--no-examples", "--backups=" + backupsOf(data)));
      if (Files.exists(roads)) {
        options.add("--roads=" + roads);
      }
      Map<String, String> settings = new HashMap<>(RunningStack.SHORT_LIVED);
      // A shorter silence would send a task back to a dead solver that Kafka still lists.
      settings.put("FAIRSHARE_QUEUE_SILENCE_LIMIT", "14s");
      settings.put("FAIRSHARE_CLOCK_FILE", StackClock.create(data).toString());
      RunningStack stack = RunningStack.start(data, 2, settings, options.toArray(String[]::new));
      return new Started(stack, new EndlessSolves(stack));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
