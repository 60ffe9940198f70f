package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.system.deploy.Manifests;
import org.fairshare.system.deploy.Service;
import org.fairshare.system.harness.ManualPage;
import org.fairshare.system.harness.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the manifests to the services' settings, to each other, and to the operators' Java models.
 */
class ManifestsIT {
  private static final Map<String, Class<?>> MODELS =
      Map.of(
          "PodMonitor", PodMonitor.class,
          "PrometheusRule", PrometheusRule.class,
          "Kafka", Kafka.class,
          "KafkaNodePool", KafkaNodePool.class,
          "KafkaTopic", KafkaTopic.class,
          "KafkaUser", KafkaUser.class);

  /** Left to themselves, the models would keep a field that they do not know in a map. */
  private static final ObjectMapper STRICT =
      new ObjectMapper()
          .setAnnotationIntrospector(
              new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                  return false;
                }
              });

  private static ManualPage manual() throws IOException {
    return ManualPage.of(Product.ROOT.resolve("docs/operator/deployment.md"));
  }

  @ParameterizedTest
  @MethodSource("org.fairshare.system.deploy.Manifests#folders")
  void theirSettingsAndPortsAreTheServicesOwn(String folder) throws Exception {
    Manifests manifests = Manifests.of(folder);

    for (Service service : Service.ALL) {
      Map<String, String> settings = manifests.settingsOf(service);
      service.check(settings);
      assertThat(settings.entrySet())
          .filteredOn(setting -> setting.getKey().matches(".*(TOKEN|PASSWORD|SECRET|JAAS).*"))
          .allMatch(setting -> setting.getValue().isEmpty());
      assertThat(manifests.containerOf(service).at("/ports/0/containerPort").asInt())
          .isEqualTo(service.port());
    }
    assertThat(manifests.ofKind("Service"))
        .hasSize(3)
        .allSatisfy(
            service ->
                assertThat(service.at("/spec/ports/0/port").asInt())
                    .isEqualTo(new Service(service.at("/spec/selector/app").asText()).port()));
  }

  @ParameterizedTest
  @MethodSource("org.fairshare.system.deploy.Manifests#folders")
  void aRolloutLeavesEachPodTimeToFinishItsRequests(String folder) throws Exception {
    Manifests manifests = Manifests.of(folder);

    for (String name : List.of("gateway", "data-service", "report-service")) {
      Map<String, String> settings = manifests.settingsOf(new Service(name));
      Duration delay = Duration.parse("PT" + settings.get("FAIRSHARE_SHUTDOWN_DELAY"));
      Duration timeout = Duration.parse("PT" + settings.get("FAIRSHARE_SHUTDOWN_TIMEOUT"));
      JsonNode spec = manifests.named("Deployment", name).get("spec");

      assertThat(delay).isGreaterThanOrEqualTo(Duration.ofSeconds(10));
      assertThat(spec.at("/template/spec/terminationGracePeriodSeconds").asLong())
          .isGreaterThan(delay.plus(timeout).toSeconds());
      assertThat(spec.at("/strategy/rollingUpdate/maxUnavailable").asText()).isEqualTo("0");
    }
  }

  @Test
  void theObjectsOfStrimziAndPrometheusFitTheirModels() throws Exception {
    Manifests manifests = Manifests.of("self-contained");

    for (Map.Entry<String, Class<?>> model : MODELS.entrySet()) {
      assertThat(manifests.ofKind(model.getKey()))
          .isNotEmpty()
          .allSatisfy(
              manifest -> {
                assertThatCode(() -> STRICT.treeToValue(manifest, model.getValue()))
                    .doesNotThrowAnyException();
                JsonNode misspelled = manifest.deepCopy();
                misspelled.withObject("/spec").put("replica", 2);
                assertThatThrownBy(() -> STRICT.treeToValue(misspelled, model.getValue()))
                    .hasMessageContaining("replica");
              });
    }
  }

  @Test
  void theMonitorsAndRulesBearTheReleaseThatTheManualInstalls() throws Exception {
    Manifests manifests = Manifests.of("production");
    String release = manual().all("helm install (\\S+) kube-prometheus-stack").get(0);

    assertThat(Stream.of("PodMonitor", "PrometheusRule").flatMap(manifests::ofKind))
        .hasSize(3)
        .allSatisfy(
            manifest ->
                assertThat(manifest.at("/metadata/labels/release").asText()).isEqualTo(release));
  }

  @Test
  void theGatewaysPublicAddressIsThatOfTheIngress() throws Exception {
    Manifests manifests = Manifests.of("production");

    assertThat(manifests.settingsOf(new Service("gateway")))
        .containsEntry(
            "FAIRSHARE_PUBLIC_URL",
            "https://" + manifests.named("Ingress", "gateway").at("/spec/rules/0/host").asText());
  }

  @Test
  void onAnEmptyClusterEverySecretIsMadeByAnOperatorOrByTheManual() throws Exception {
    Manifests manifests = Manifests.of("self-contained");
    Set<String> made = new HashSet<>(manual().all("kubectl create secret \\w+ (\\S+)"));
    manifests.ofKind("KafkaUser").map(Manifests::nameOf).forEach(made::add);
    manifests
        .ofKind("Kafka")
        .map(Manifests::nameOf)
        .forEach(name -> made.add(name + "-cluster-ca-cert"));
    manifests
        .ofKind("Cluster")
        .map(Manifests::nameOf)
        .forEach(name -> made.addAll(List.of(name + "-app", name + "-ca")));

    Set<String> used = new HashSet<>();
    for (JsonNode manifest : manifests.all()) {
      used.addAll(manifest.findValuesAsText("secretName"));
      Stream.of("secretKeyRef", "secretTargetRef")
          .flatMap(field -> manifest.findValues(field).stream())
          .forEach(reference -> used.addAll(reference.findValuesAsText("name")));
    }

    assertThat(used).containsExactlyInAnyOrderElementsOf(made);
  }

  @Test
  void theRoadsReachTheDataService() throws Exception {
    Manifests manifests = Manifests.of("roads");
    Service data = new Service("data-service");

    assertThat(manifests.settingsOf(data).get("FAIRSHARE_ROADS_FILE")).startsWith("/roads/");
    assertThat(manifests.containerOf(data).findValuesAsText("mountPath"))
        .containsExactlyInAnyOrder("/roads", "/database", "/tmp");
  }
}
