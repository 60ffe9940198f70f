package org.fairshare.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;

/** What Kustomize makes of a folder of deploy. */
public record Manifests(List<JsonNode> all) {
  public static final YAMLMapper YAML = new YAMLMapper();
  private static final Path DEPLOY = Product.ROOT.resolve("deploy");

  public static List<String> folders() throws IOException {
    try (Stream<Path> folders = Files.list(DEPLOY)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("kustomization.yaml")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  /** A component is put on the overlay that has most in it. Any warning fails the test. */
  public static Manifests of(String folder) throws IOException, InterruptedException {
    Path overlay = DEPLOY.resolve(folder);
    if (YAML.readTree(overlay.resolve("kustomization.yaml").toFile())
        .get("kind")
        .asText()
        .equals("Component")) {
      overlay = Files.createTempDirectory(Path.of("target"), "overlay");
      Files.writeString(
          overlay.resolve("kustomization.yaml"),
          "resources: [../../../../deploy/self-contained]\ncomponents: [../../../../deploy/%s]\n"
              .formatted(folder));
    }
    needACurrentKubectl();
    Product.Exit exit = Product.run(Programs.command("kubectl", "kustomize", overlay));
    assertThat(exit.err()).isEmpty();
    assertThat(exit.code()).isZero();
    return new Manifests(YAML.readerFor(JsonNode.class).<JsonNode>readValues(exit.out()).readAll());
  }

  private static void needACurrentKubectl() throws IOException, InterruptedException {
    String version =
        Programs.output(Programs.command("kubectl", "version", "--client", "--output=json"));
    Product.need(
        Product.JSON
            .readTree(version)
            .path("kustomizeVersion")
            .asText()
            .matches("v([5-9]|\\d\\d).*"),
        "kubectl is older than 1.27");
  }

  public Stream<JsonNode> ofKind(String kind) {
    return all.stream().filter(manifest -> manifest.get("kind").asText().equals(kind));
  }

  public JsonNode named(String kind, String name) {
    return ofKind(kind).filter(manifest -> nameOf(manifest).equals(name)).findFirst().orElseThrow();
  }

  public static String nameOf(JsonNode manifest) {
    return manifest.at("/metadata/name").asText();
  }

  public JsonNode containerOf(Service service) {
    return named("Deployment", service.name()).at("/spec/template/spec/containers/0");
  }

  /** A setting that comes from a secret or from the pod is empty. */
  public Map<String, String> settingsOf(Service service) {
    JsonNode container = containerOf(service);
    Map<String, String> settings = new HashMap<>();
    for (JsonNode source : container.get("envFrom")) {
      named("ConfigMap", source.at("/configMapRef/name").asText())
          .get("data")
          .forEachEntry((name, value) -> settings.put(name, value.asText()));
    }
    for (JsonNode variable : container.get("env")) {
      settings.put(variable.get("name").asText(), variable.path("value").asText());
    }
    return settings;
  }

  /** Each topic with its number of partitions. */
  public Map<String, Integer> topics() {
    return ofKind("KafkaTopic")
        .collect(
            Collectors.toMap(Manifests::nameOf, topic -> topic.at("/spec/partitions").asInt()));
  }
}
