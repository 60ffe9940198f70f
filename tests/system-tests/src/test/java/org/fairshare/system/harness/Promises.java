package org.fairshare.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What a release's user manual shows of its interface, which later releases keep.
 *
 * @param routes each route, with those of its {@link ApiDocument#promises} whose names the manual
 *     has
 * @param demands all that each route asked of a request
 * @param options by command
 */
public record Promises(
    Map<String, Set<String>> routes,
    Map<String, Set<String>> demands,
    Map<String, List<String>> options) {
  public static final String FILE = "promises.json";

  private static final Pattern AS_CODE = Pattern.compile("(?s)```.*?```|`[^`]+`");
  private static final Pattern LAST_NAME = Pattern.compile("(?:parameter |.*/)([\\w-]+).*");

  /** The manual is that for planners, integrators and operators, in the folder {@code docs}. */
  public static Promises of(ApiDocument api, Map<String, List<String>> options, Path docs)
      throws IOException {
    Set<String> shown = new HashSet<>();
    for (ManualPage page : ManualPage.allIn(docs.getParent())) {
      if (page.file().toString().matches(".*/(planner|integrator|operator|reference)/[^/]+")) {
        AS_CODE
            .matcher(Files.readString(page.file()))
            .results()
            .forEach(
                code ->
                    Pattern.compile("[\\w-]+")
                        .matcher(code.group())
                        .results()
                        .forEach(word -> shown.add(word.group())));
      }
    }
    Map<String, Set<String>> routes = api.promises();
    routes
        .values()
        .forEach(
            promises ->
                promises.removeIf(
                    promise -> !shown.contains(LAST_NAME.matcher(promise).replaceFirst("$1"))));
    Map<String, List<String>> shownOptions = new TreeMap<>();
    options.forEach(
        (command, all) -> shownOptions.put(command, all.stream().filter(shown::contains).toList()));
    Map<String, Set<String>> demands = api.demands();
    demands.values().removeIf(Set::isEmpty);
    return new Promises(routes, demands, shownOptions);
  }

  /** Each way in which a program that relies on these would now fail. */
  public List<String> brokenBy(ApiDocument api) {
    Map<String, Set<String>> promised = api.promises();
    Map<String, Set<String>> demanded = api.demands();
    List<String> broken = new ArrayList<>();
    routes.forEach(
        (route, promises) -> {
          if (!promised.containsKey(route)) {
            broken.add(route + " is gone");
            return;
          }
          promises.stream()
              .filter(promise -> !promised.get(route).contains(promise))
              .forEach(promise -> broken.add(route + " lacks " + promise));
          // A new part of a request may have fields of its own that it needs.
          demanded.get(route).stream()
              .filter(
                  demand ->
                      demand.indexOf('/') == demand.lastIndexOf('/')
                          || promises.stream()
                              .anyMatch(
                                  promise ->
                                      promise.startsWith(
                                          demand.substring(0, demand.lastIndexOf('/')) + " ")))
              .filter(demand -> !demands.getOrDefault(route, Set.of()).contains(demand))
              .forEach(demand -> broken.add(route + " needs " + demand));
        });
    return broken;
  }
}
