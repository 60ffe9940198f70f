package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.system.deploy.KubernetesApi;
import org.fairshare.system.deploy.Manifests;
import org.fairshare.system.deploy.Servers;
import org.fairshare.system.harness.ManualPage;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Applies the manifests to a real API server. The operators' objects are left out, unless the
 * property {@code crds} names a folder of their definitions.
 */
@OnItsOwnProcesses
class KubernetesApiIT {
  private static final Optional<String> CRDS = Optional.ofNullable(System.getProperty("crds"));
  private static final Set<String> OPERATORS =
      Set.of("keda.sh", "kafka.strimzi.io", "monitoring.coreos.com", "postgresql.cnpg.io");

  @AutoClose private static Servers servers;
  private static KubernetesApi api;

  @BeforeAll
  static void start() throws Exception {
    servers = new Servers("kubernetes");
    api = new KubernetesApi(servers);
    Programs.output(api.kubectl("create", "namespace", "fairshare"));
    Programs.output(
        api.kubectl(
            "label", "namespace", "fairshare", "pod-security.kubernetes.io/warn=restricted"));
    if (CRDS.isPresent()) {
      Programs.output(api.kubectl("create", "--filename", Product.ROOT.resolve(CRDS.get())));
      Programs.output(
          api.kubectl("wait", "--for=condition=Established", "--timeout=3m", "crd", "--all"));
    }
  }

  private static List<JsonNode> knownToTheServer(String folder) throws Exception {
    return Manifests.of(folder).all().stream()
        .filter(
            manifest ->
                CRDS.isPresent()
                    || !OPERATORS.contains(manifest.get("apiVersion").asText().split("/", 2)[0]))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("org.fairshare.system.deploy.Manifests#folders")
  void everyObjectIsTakenWithNoWarning(String folder) throws Exception {
    List<JsonNode> manifests = knownToTheServer(folder);

    Product.Exit exit = api.apply(manifests);

    assertThat(exit.err()).isEmpty();
    assertThat(exit.code()).isZero();
    assertThat(exit.out().lines())
        .hasSameSizeAs(manifests)
        .allMatch(line -> line.endsWith("serverside-applied"));
  }

  @Test
  void aMisspelledFieldIsRefusedInEveryObject() throws Exception {
    assertThat(knownToTheServer("self-contained"))
        .isNotEmpty()
        .allSatisfy(
            manifest -> {
              manifest.withObject(manifest.has("spec") ? "/spec" : "").put("replicaz", 2);

              Product.Exit exit = api.apply(List.of(manifest));

              assertThat(exit.err()).contains(".replicaz: field not declared in schema");
              assertThat(exit.code()).isNotZero();
            });
  }

  @Test
  void aWarningCountsAsAFailure() throws Exception {
    JsonNode gateway = Manifests.of("base").named("Deployment", "gateway");
    gateway.withObject("/metadata").put("name", "as-root");
    gateway.withObject("/spec/template/spec").remove("securityContext");

    Product.Exit exit = api.apply(List.of(gateway));

    assertThat(exit.err()).contains("Warning", "runAsNonRoot");
    assertThat(exit.code()).isNotZero();
  }

  @Test
  void theManualsCommandsMakeEveryKeyThatTheServicesNeed() throws Exception {
    Programs.newCertificate(servers.folder(), "tls");
    Files.createSymbolicLink(servers.folder().resolve("deploy"), Product.ROOT.resolve("deploy"));
    runTheManualsBlockWith("kubectl create secret");

    JsonNode secret =
        Product.JSON.readTree(
            Programs.output(
                api.kubectl(
                    "get", "secret", "fairshare", "--namespace=fairshare", "--output=json")));
    assertThat(
            Manifests.of("self-contained").all().stream()
                .flatMap(manifest -> manifest.findValues("secretKeyRef").stream()))
        .filteredOn(
            reference ->
                reference.get("name").asText().equals("fairshare") && !reference.has("optional"))
        .isNotEmpty()
        .allMatch(reference -> secret.get("data").has(reference.get("key").asText()));
  }

  @Test
  void theManualsCommandsMakeAJobThatRestoresABackup() throws Exception {
    assertThat(api.apply(List.of(Manifests.of("self-contained").named("CronJob", "backup"))).code())
        .isZero();

    runTheManualsBlockWith("kubectl create job restore");

    JsonNode job =
        Product.JSON.readTree(
            Programs.output(
                api.kubectl("get", "job", "restore", "--namespace=fairshare", "--output=json")));
    assertThat(job.at("/spec/template/spec/containers/0/args").toString())
        .matches("\\[\"restore\",\"/backups/fairshare-.*\\.dump\"]");
  }

  private static void runTheManualsBlockWith(String command) throws Exception {
    String commands =
        ManualPage.of(Product.ROOT.resolve("docs/operator/deployment.md"))
            .all("(?s)```text\n(.*?)```")
            .stream()
            .filter(block -> block.contains(command))
            .collect(Collectors.joining());

    Programs.output(
        api.pointedHere(Programs.command("bash", "-eo", "pipefail", "-c", commands))
            .directory(servers.folder().toFile()));
  }
}
