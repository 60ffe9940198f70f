package org.fairshare.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;

/** docker-compose.yml, as Compose itself reads it. */
public record ComposeFile(JsonNode services) {
  /** With new secrets in .env, and these lines after them. */
  public static ComposeFile with(Map<String, String> settings, String... moreFiles)
      throws IOException, InterruptedException {
    Product.program("openssl");
    StringBuilder env =
        new StringBuilder(
            Programs.output(
                new ProcessBuilder(Product.ROOT.resolve("deploy/new-secrets").toString())));
    settings.forEach((name, value) -> env.append(name).append('=').append(value).append('\n'));
    return new ComposeFile(
        Manifests.YAML
            .readTree(Programs.output(config(env.toString(), moreFiles)))
            .get("services"));
  }

  /** The command that prints the file, with this text as .env. */
  public static ProcessBuilder config(String env, String... moreFiles) throws IOException {
    Path file =
        Files.writeString(
            Files.createTempFile(Path.of("target").toAbsolutePath(), "compose", ".env"), env);
    ProcessBuilder compose =
        Programs.command("docker-compose", "--env-file", file, "--file=docker-compose.yml");
    Stream.of(moreFiles).forEach(more -> compose.command().add("--file=" + more));
    compose.command().add("config");
    // The shell's own variables would come before those of the file.
    compose.environment().keySet().removeIf(name -> name.startsWith("FAIRSHARE_"));
    return compose.directory(Product.ROOT.toFile());
  }

  /** Each topic that Compose creates, with its number of partitions. */
  public static Map<String, Integer> topics() throws IOException {
    return Pattern.compile("(?m)^topic (\\S+) (\\d+)")
        .matcher(Files.readString(Product.ROOT.resolve("deploy/compose/topics")))
        .results()
        .collect(Collectors.toMap(line -> line.group(1), line -> Integer.parseInt(line.group(2))));
  }

  /** What the script that makes the topics sets for one of them. */
  public static String settingOf(String topic, String name) throws IOException {
    String script = Files.readString(Product.ROOT.resolve("deploy/compose/topics"));
    boolean inHours = name.equals("retention.ms");
    String value =
        Pattern.compile(inHours ? "topic " + topic + " \\d+ (\\d+)" : name + "=(\\w+)")
            .matcher(script)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    return inHours ? Long.toString(Long.parseLong(value) * 3_600_000) : value;
  }

  public Map<String, String> settingsOf(String service) {
    return services
        .get(service)
        .get("environment")
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, setting -> setting.getValue().asText()));
  }

  /** The command of a service's health check, whose last word is the address that it calls. */
  public List<String> healthCheckOf(Service service) {
    return services
        .get(service.name())
        .at("/healthcheck/test")
        .valueStream()
        .skip(1)
        .map(JsonNode::asText)
        .toList();
  }

  public URI probeOf(Service service) {
    List<String> check = healthCheckOf(service);
    return URI.create(check.get(check.size() - 1));
  }
}
