package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.fairshare.system.deploy.ComposeFile;
import org.fairshare.system.deploy.LocalKafka;
import org.fairshare.system.deploy.LocalPostgres;
import org.fairshare.system.deploy.Manifests;
import org.fairshare.system.deploy.Servers;
import org.fairshare.system.deploy.Service;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Runs the services with the production overlay's Kafka settings, against a broker with TLS and
 * SCRAM that enforces the overlay's ACLs. They must be enough, and each must be used.
 */
@OnItsOwnProcesses
class KafkaAccountsIT {
  private static final String PASSWORD = UUID.randomUUID().toString();
  private static final Pattern DECISION =
      Pattern.compile(
          "Principal = User:(\\S+-kafka) is (Allowed|Denied) operation = (\\w+) .*? on resource ="
              + " (\\w+):LITERAL:(\\S+)");

  private final Manifests manifests = Manifests.of("production");
  private final ComposeFile compose = ComposeFile.with(Map.of());
  private final int kafkaPort = RunningStack.freePort();
  private final int postgresPort = RunningStack.freePort();
  private final Map<String, Integer> ports = new HashMap<>();
  @AutoClose private final Servers servers = new Servers("kafka-accounts");

  KafkaAccountsIT() throws IOException, InterruptedException {}

  @Test
  void theServicesAreRefusedNothingAndUseEveryRight() throws Exception {
    LocalPostgres.start(servers, postgresPort, compose);
    LocalKafka kafka = startKafka();
    List<AclBinding> rights = createAccounts(kafka);
    startServices();

    Api api =
        new Api(ports.get("gateway"), compose.settingsOf("gateway").get("FAIRSHARE_ADMIN_TOKEN"));
    Bank bank = SmallBank.planned(api).bank();
    String run = bank.startRun(MadeUp.endlessRun(600));
    bank.awaitRun(run, "RUNNING");
    bank.post(202, "/runs/" + run + "/cancel", "");
    bank.awaitRun(run, "CANCELLED");
    for (String topic : List.of("solve-requests", "solver-events", "facts")) {
      kafka.publish("fairshare." + topic, "not an event");
    }

    await()
        .untilAsserted(
            () -> {
              assertThat(given().port(ports.get("data-service")).get("/q/metrics").asString())
                  .contains("fairshare_dead_letters 3.0", "fairshare_solvers 1.0");
              assertThat(decisions("Allowed"))
                  .containsAll(rights.stream().map(KafkaAccountsIT::describe).toList());
            });
    assertThat(decisions("Denied")).isEmpty();

    assertThatThrownBy(() -> publishAsASolver("fairshare.facts"))
        .hasCauseInstanceOf(TopicAuthorizationException.class);
    assertThat(decisions("Denied")).contains("solver-service-kafka DESCRIBE TOPIC fairshare.facts");
  }

  private LocalKafka startKafka() throws Exception {
    Path folder = servers.folder();
    Programs.newCertificate(folder, "kafka");
    String inner = "127.0.0.1:" + RunningStack.freePort();
    String controller = "127.0.0.1:" + RunningStack.freePort();
    Map<String, String> settings =
        Map.ofEntries(
            Map.entry("process.roles", "broker,controller"),
            Map.entry("node.id", "1"),
            Map.entry("controller.quorum.voters", "1@" + controller),
            Map.entry("controller.listener.names", "CONTROLLER"),
            Map.entry(
                "listeners",
                "SASL_SSL://127.0.0.1:%d,PLAINTEXT://%s,CONTROLLER://%s"
                    .formatted(kafkaPort, inner, controller)),
            Map.entry(
                "listener.security.protocol.map",
                "SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT"),
            Map.entry("sasl.enabled.mechanisms", "SCRAM-SHA-512"),
            Map.entry("listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config", login("broker")),
            Map.entry("ssl.keystore.type", "PEM"),
            Map.entry("ssl.keystore.key", Files.readString(folder.resolve("kafka.key"))),
            Map.entry(
                "ssl.keystore.certificate.chain", Files.readString(folder.resolve("kafka.crt"))),
            Map.entry(
                "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer"),
            Map.entry("super.users", "User:ANONYMOUS"),
            Map.entry("auto.create.topics.enable", "false"),
            Map.entry("offsets.topic.replication.factor", "1"),
            Map.entry("offsets.topic.num.partitions", "1"),
            Map.entry("group.initial.rebalance.delay.ms", "0"));
    LocalKafka kafka =
        new LocalKafka(
            servers, settings, inner, "-Dorg.slf4j.simpleLogger.log.kafka.authorizer.logger=debug");
    kafka.create(manifests.topics());
    return kafka;
  }

  /** As Strimzi's user operator would. */
  private List<AclBinding> createAccounts(LocalKafka kafka) throws Exception {
    List<AclBinding> rights = new ArrayList<>();
    try (Admin admin = kafka.admin()) {
      for (JsonNode user : manifests.ofKind("KafkaUser").toList()) {
        String name = Manifests.nameOf(user);
        ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        admin
            .alterUserScramCredentials(
                List.of(new UserScramCredentialUpsertion(name, scram, PASSWORD)))
            .all()
            .get();
        for (JsonNode acl : user.at("/spec/authorization/acls")) {
          ResourcePattern resource =
              new ResourcePattern(
                  ResourceType.fromString(acl.at("/resource/type").asText()),
                  acl.at("/resource/name").asText(),
                  PatternType.LITERAL);
          for (JsonNode operation : acl.get("operations")) {
            rights.add(
                new AclBinding(
                    resource,
                    new AccessControlEntry(
                        "User:" + name,
                        "*",
                        AclOperation.fromString(operation.asText()),
                        AclPermissionType.ALLOW)));
          }
        }
      }
      admin.createAcls(rights).all().get();
    }
    return rights;
  }

  /** All but their Kafka settings are Compose's, with this test's addresses. */
  private void startServices() throws IOException {
    for (Service service : Service.ALL) {
      ports.put(service.name(), RunningStack.freePort());
    }
    for (Service service : Service.ALL) {
      Path jar = Product.ROOT.resolve(service.name() + "/target/quarkus-app/quarkus-run.jar");
      ProcessBuilder java = Programs.java("-jar", jar.toString());
      Map<String, String> settings = java.environment();
      compose
          .settingsOf(service.name())
          .forEach(
              (name, value) ->
                  settings.put(
                      name, value.replace("//postgres/", "//127.0.0.1:" + postgresPort + "/")));
      settings.put("FAIRSHARE_DATA_SERVICE_URL", "http://127.0.0.1:" + ports.get("data-service"));
      settings.put(
          "FAIRSHARE_REPORT_SERVICE_URL", "http://127.0.0.1:" + ports.get("report-service"));
      settings.put("QUARKUS_HTTP_HOST", "127.0.0.1");
      settings.put("QUARKUS_HTTP_PORT", ports.get(service.name()).toString());
      settings.put("QUARKUS_MANAGEMENT_HOST", "127.0.0.1");
      settings.put("QUARKUS_MANAGEMENT_PORT", Integer.toString(RunningStack.freePort()));
      settings.putAll(kafkaSettingsOf(service));
      servers.start(service.name(), java);
    }
    for (Service service : Service.ALL) {
      servers.awaitReady(
          service.name(),
          () -> given().port(ports.get(service.name())).get("/q/health/ready").statusCode() == 200);
    }
  }

  /** The overlay's, with what Strimzi would put in the secrets that it names. */
  private Map<String, String> kafkaSettingsOf(Service service) throws IOException {
    Map<String, String> settings = new HashMap<>(manifests.settingsOf(service));
    settings.keySet().removeIf(name -> !name.startsWith("KAFKA_"));
    settings.replace("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + kafkaPort);
    settings.replace(
        "KAFKA_SSL_TRUSTSTORE_CERTIFICATES",
        Files.readString(servers.folder().resolve("kafka.crt")));
    for (JsonNode secret : manifests.containerOf(service).findValues("secretKeyRef")) {
      if (secret.get("key").asText().equals("sasl.jaas.config")) {
        settings.replace("KAFKA_SASL_JAAS_CONFIG", login(secret.get("name").asText()));
      }
    }
    return settings;
  }

  private void publishAsASolver(String topic) throws Exception {
    Map<String, Object> config = new HashMap<>();
    kafkaSettingsOf(new Service("solver-service"))
        .forEach((name, value) -> config.put(LocalKafka.propertyOf(name), value));
    LocalKafka.publish(config, topic, "an event");
  }

  private static String login(String user) {
    return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
        .formatted(user, PASSWORD);
  }

  /** What the broker's log says that it allowed or denied, in the form of {@link #describe}. */
  private Set<String> decisions(String outcome) throws IOException {
    return DECISION
        .matcher(servers.logOf("kafka"))
        .results()
        .filter(line -> line.group(2).equals(outcome))
        .map(
            line ->
                String.join(
                    " ",
                    line.group(1),
                    line.group(3),
                    line.group(4).toUpperCase(Locale.ROOT),
                    line.group(5)))
        .collect(Collectors.toSet());
  }

  private static String describe(AclBinding right) {
    return String.join(
        " ",
        right.entry().principal().substring("User:".length()),
        right.entry().operation().name(),
        right.pattern().resourceType().name(),
        right.pattern().name());
  }
}
