package org.fairshare.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.fairshare.system.harness.Product;

/** One of the four services, as its own configuration describes it. */
public record Service(String name) {
  public static final List<Service> ALL =
      Stream.of("gateway", "data-service", "report-service", "solver-service")
          .map(Service::new)
          .toList();

  public int port() {
    return Integer.parseInt(matches("quarkus.http.port=(\\d+)").findFirst().orElseThrow().group(1));
  }

  /** The settings that it can start without, each with its default. */
  public Map<String, String> defaults() {
    return matches("(?m)\\$\\{(FAIRSHARE_\\w+):(.*)}$")
        .collect(
            Collectors.toMap(
                match -> match.group(1), match -> match.group(2), (first, again) -> first));
  }

  /** Each setting is one that the service reads, and none that it needs is missing. */
  public void check(Map<String, String> settings) {
    List<String> needed = matches("\\$\\{(FAIRSHARE_\\w+)}").map(match -> match.group(1)).toList();
    Set<String> known = new HashSet<>(needed);
    known.addAll(defaults().keySet());
    AdminClientConfig.configNames()
        .forEach(
            setting -> known.add("KAFKA_" + setting.toUpperCase(Locale.ROOT).replace('.', '_')));
    assertThat(settings.keySet()).as(name).isSubsetOf(known).containsAll(needed);
    settings.forEach(
        (setting, value) -> {
          if (setting.endsWith("_SERVICE_URL")) {
            URI url = URI.create(value);
            assertThat(url.getPort()).as(setting).isEqualTo(new Service(url.getHost()).port());
          }
        });
  }

  private Stream<MatchResult> matches(String regex) {
    try {
      String properties =
          Files.readString(
              Product.ROOT.resolve(name + "/src/main/resources/application.properties"));
      if (!name.equals("solver-service")) {
        properties +=
            Files.readString(
                Product.ROOT.resolve(
                    "libraries/service-kit/src/main/resources/META-INF/microprofile-config.properties"));
      }
      return Pattern.compile(regex).matcher(properties).results();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
