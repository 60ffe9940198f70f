package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairshare.system.deploy.BackupJob;
import org.fairshare.system.deploy.ComposeFile;
import org.fairshare.system.deploy.Manifests;
import org.fairshare.system.deploy.Service;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the Compose file and the manifests to the running services. */
@OnTheSharedStack
class DeploymentIT {
  private final RunningStack stack;

  DeploymentIT(RunningStack stack) {
    this.stack = stack;
  }

  private void checkProbe(Service service, String path) {
    String part = service.name().equals("solver-service") ? "solver-1" : service.name();
    stack.awaitReady(part);
    given().port(stack.portOf(part)).get(path).then().statusCode(200);
  }

  @Test
  void theProbesAreAnswered() throws Exception {
    Manifests manifests = Manifests.of("production");
    ComposeFile compose = ComposeFile.with(Map.of());

    for (Service service : Service.ALL) {
      assertThat(manifests.containerOf(service).findValues("httpGet"))
          .hasSize(3)
          .allSatisfy(probe -> checkProbe(service, probe.get("path").asText()));
      checkProbe(service, compose.probeOf(service).getPath());
    }
  }

  @Test
  void theTopicsAreThoseOfTheEmbeddedStack() throws Exception {
    Map<String, Integer> topics = new Backstage(stack).topics();

    assertThat(Manifests.of("production").topics()).isEqualTo(topics);
    assertThat(ComposeFile.topics()).isEqualTo(topics);
  }

  /** An event can wait in one topic for as long as that keeps it, and then become a dead letter. */
  @Test
  void noEventOutlastsTheTimeThatTheManualStates() throws Exception {
    Backstage backstage = new Backstage(stack);
    List<Manifests> overlays = List.of(Manifests.of("production"), Manifests.of("self-contained"));
    Map<String, Duration> longest = new HashMap<>();
    for (String topic : backstage.topics().keySet()) {
      Map<String, String> settings = new HashMap<>();
      for (String name : List.of("cleanup.policy", "retention.ms", "segment.ms")) {
        String value = backstage.settingOf(topic, name);
        settings.put(name, value);
        assertThat(ComposeFile.settingOf(topic, name)).isEqualTo(value);
        assertThat(overlays)
            .extracting(all -> all.named("KafkaTopic", topic).at("/spec/config/" + name).asText())
            .containsOnly(value);
      }
      assertThat(settings).containsEntry("cleanup.policy", "delete");
      Duration retention = Duration.ofMillis(Long.parseLong(settings.get("retention.ms")));
      assertThat(retention).isPositive();
      longest.put(topic, retention.plusMillis(Long.parseLong(settings.get("segment.ms"))));
    }

    Duration asADeadLetter = longest.remove(Backstage.DEAD_LETTERS);
    assertThat(Collections.max(longest.values()).plus(asADeadLetter))
        .isLessThan(Duration.ofDays(30));
    assertThat(Product.ROOT.resolve("docs/operator/runbook.md"))
        .content()
        .contains("leave Kafka within 30 days");
  }

  @Test
  void theAlertsNameMetricsThatAreThere() throws Exception {
    String rules =
        String.join(
            " ",
            Manifests.of("production")
                .named("PrometheusRule", "fairshare")
                .findValuesAsText("expr"));
    String metrics = given().port(stack.portOf("data-service")).get("/q/metrics").asString();

    assertThat(Pattern.compile("fairshare_\\w+").matcher(rules).results())
        .isNotEmpty()
        .allSatisfy(name -> assertThat(metrics).containsPattern("(?m)^" + name.group() + "\\b"));
  }

  @Test
  void theScalingQuerySeesARun() throws Exception {
    Backstage backstage = new Backstage(stack);
    JsonNode scaling =
        Manifests.of("production").named("ScaledObject", "solver-service").get("spec");
    assertThat(scaling.get("maxReplicaCount").asInt())
        .isEqualTo(backstage.topics().get("fairshare.solve-requests"));

    Bank bank = stack.api().newBank();
    String run = bank.startRun(MadeUp.endlessRun(600));
    bank.awaitRun(run, "RUNNING");
    assertThat(
            Integer.parseInt(
                backstage.ask("data_service", scaling.at("/triggers/0/metadata/query").asText())))
        .isPositive();
    bank.post(202, "/runs/" + run + "/cancel", "");
    bank.awaitRun(run, "CANCELLED");
  }

  @Test
  void theNightlyBackupKeepsTheNewestAndIsRestoredWholeOrNotAtAll(@TempDir Path folder)
      throws Exception {
    BackupJob job = new BackupJob(stack);
    for (int day = 10; day < 24; day++) {
      Files.createFile(folder.resolve("fairshare-2020-01-" + day + "T080000Z.dump"));
    }
    Path oldest = folder.resolve("fairshare-2020-01-10T080000Z.dump");
    Backstage backstage = new Backstage(stack);
    try (Connection server = backstage.connect("postgres");
        Statement sql = server.createStatement()) {
      assertThat(job.run("restored", "make", folder).code()).as("with no such database").isOne();
      assertThat(oldest).exists();
      Product.Exit made = job.run("data_service", "make", folder);
      assertThat(made.code()).as(made.err()).isZero();
      assertThat(oldest).doesNotExist();
      assertThat(folder.toFile().list()).hasSize(14);
      Path whole = folder.resolve(made.out().substring(made.out().lastIndexOf(' ')).strip());

      sql.execute("create database restored owner data_service");
      try {
        restoresWholeOrNotAtAll(job, whole);
      } finally {
        sql.execute("drop database restored with (force)");
      }
    }
  }

  private void restoresWholeOrNotAtAll(BackupJob job, Path whole) throws Exception {
    Backstage backstage = new Backstage(stack);
    String ledger = "select count(*) || ' ' || sum(pounds) from entry where bank = 'fbcenc'";
    byte[] bytes = Files.readAllBytes(whole);
    Path cut = Files.write(whole.resolveSibling("cut"), Arrays.copyOf(bytes, bytes.length - 2_000));
    try (Connection restored =
            DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + stack.portOf("postgres") + "/restored",
                "data_service",
                backstage.passwordOf("data_service"));
        Statement sql = restored.createStatement()) {
      sql.execute(
          "create table entry (bank text, pounds int); insert into entry values ('fbcenc', 7)");

      assertThat(job.run("restored", "restore", cut).code()).isNotZero();
      assertThat(valueOf(sql, ledger)).isEqualTo("1 7");

      Product.Exit exit = job.run("restored", "restore", whole);
      assertThat(exit.code()).as(exit.err()).isZero();
      assertThat(valueOf(sql, ledger)).isNotNull().isEqualTo(backstage.ask("data_service", ledger));
    }
  }

  private static String valueOf(Statement sql, String query) throws SQLException {
    try (ResultSet rows = sql.executeQuery(query)) {
      assertThat(rows.next()).isTrue();
      return rows.getString(1);
    }
  }
}
