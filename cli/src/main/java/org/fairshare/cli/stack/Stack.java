package org.fairshare.cli.stack;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.cli.installation.Installation;

/** The order in which the stack starts, and how its parts find each other. */
public final class Stack {
  private static final String JSON_LOGS = "FAIRSHARE_JSON_LOGS";

  /** Work on a stack that is ready, before people are told that it is. */
  public interface FirstUse {
    void run(URI gateway, String token) throws IOException, InterruptedException;
  }

  private record Service(Child child, int port) {}

  private final ClassPaths classPaths;
  private final DataFolder folder;
  private final Ports ports;
  private final Supervisor supervisor;
  private final PrintWriter out;
  private final LocalHttp http = new LocalHttp();
  private final List<Service> services = new ArrayList<>();

  public Stack(
      Installation installation,
      DataFolder folder,
      Ports ports,
      Supervisor supervisor,
      PrintWriter out)
      throws IOException {
    classPaths = new ClassPaths(installation, folder);
    this.folder = folder;
    this.ports = ports;
    this.supervisor = supervisor;
    this.out = out;
  }

  public void start(int solvers, Optional<RoadExtract> roads, FirstUse firstUse)
      throws IOException, InterruptedException {
    Instant began = Instant.now();
    String token = folder.secret("admin-token");
    Files.writeString(
        folder.root().resolve(SignInLink.GATEWAY_FILE), Ports.url(ports.gateway()).toString());

    out.println("Starting Kafka, PostgreSQL and the services in " + folder.root());
    int metricsPort = ports.pickFree();
    startParts(token, solvers, metricsPort, roads);
    for (Service service : services) {
      supervisor.awaitReady(service.child(), service.port(), () -> http.isReady(service.port()));
    }

    out.println("  The gateway's metrics are on port " + metricsPort);

    URI gateway = Ports.url(ports.gateway());
    rebuildReportsIfRestored(gateway, token);
    if (roads.isPresent()) {
      out.println("Preparing the roads, which is slow only the first time");
      roads
          .get()
          .awaitReady(
              supervisor,
              http,
              HttpRequest.newBuilder(gateway.resolve("/api/atlas/roads"))
                  .header("Authorization", "Bearer " + token),
              folder.folder("logs"));
    }
    firstUse.run(gateway, token);
    out.printf(
        "Started in %d s. The API token is in %s. Ctrl-C stops everything.%n",
        Duration.between(began, Instant.now()).toSeconds(), folder.root().resolve("admin-token"));
    out.println(
        "The link below works once, within 15 minutes, and fairshare link prints a new one.");
    out.println("Ready: " + SignInLink.from(gateway, token));
    Optional<Part> preparation = classPaths.preparation();
    if (preparation.isPresent()) {
      supervisor.startAside(preparation.get());
    }
  }

  private void rebuildReportsIfRestored(URI gateway, String token)
      throws IOException, InterruptedException {
    Path pending = folder.root().resolve(DataFolder.REBUILD_PENDING);
    HttpRequest.Builder rebuild =
        HttpRequest.newBuilder(gateway.resolve("/api/report-rebuild"))
            .header("Authorization", "Bearer " + token)
            .POST(HttpRequest.BodyPublishers.noBody());
    if (Files.exists(pending) && supervisor.await(() -> http.send(rebuild).statusCode() == 202)) {
      Files.delete(pending);
    }
  }

  /** Each part starts as soon as it can, so that no core is idle. */
  private void startParts(String token, int solvers, int metricsPort, Optional<RoadExtract> roads)
      throws IOException, InterruptedException {
    KafkaBroker kafka = new KafkaBroker(classPaths, folder, supervisor, ports);
    BackgroundStep<Child> broker = BackgroundStep.start("start Kafka", kafka::start);
    Postgres postgres = new Postgres(folder, classPaths.cache(), supervisor, ports.pickFree());
    postgres.startAndAwait();

    TokenKeys keys = TokenKeys.generate();
    int dataPort = ports.pickFree();
    int reportPort = ports.pickFree();
    Map<String, String> checksTokens = Map.of("FAIRSHARE_TOKEN_PUBLIC_KEY", keys.publicKey());
    Map<String, String> findsData =
        Map.of("FAIRSHARE_DATA_SERVICE_URL", Ports.url(dataPort).toString());
    Map<String, String> gateway =
        Map.of(
            "FAIRSHARE_ADMIN_TOKEN",
            token,
            "FAIRSHARE_TOKEN_PRIVATE_KEY",
            keys.privateKey(),
            "FAIRSHARE_HTTPS",
            "false",
            "QUARKUS_MANAGEMENT_HOST",
            Ports.HOST,
            "QUARKUS_MANAGEMENT_PORT",
            Integer.toString(metricsPort),
            "FAIRSHARE_REPORT_SERVICE_URL",
            Ports.url(reportPort).toString());

    startService(
        "data-service",
        "data-service",
        dataPort,
        List.of(
            kafka.environment(),
            postgres.environmentFor(Postgres.DATA_DATABASE),
            checksTokens,
            roads.isPresent() ? roads.get().environment(folder) : Map.of()),
        JavaProfile.ofDataService(roads.isPresent() ? roads.get().heapMebibytes() : 0));
    startService(
        "report-service",
        "report-service",
        reportPort,
        List.of(
            kafka.environment(),
            postgres.environmentFor(Postgres.REPORT_DATABASE),
            checksTokens,
            findsData),
        JavaProfile.LIGHT_SERVICE);
    kafka.await(broker.result());
    for (int number = 1; number <= solvers; number++) {
      String name = "solver-" + number;
      startService(
          "solver-service",
          name,
          ports.pickFree(),
          List.of(kafka.environment(), findsData, Map.of("FAIRSHARE_SOLVER_NAME", name)),
          JavaProfile.SOLVER);
    }
    startService(
        "gateway",
        "gateway",
        ports.gateway(),
        List.of(gateway, findsData),
        JavaProfile.LIGHT_SERVICE);
  }

  /**
   * Settings go by environment, where other users cannot read them as they could a command line.
   */
  private void startService(
      String service, String name, int port, List<Map<String, String>> settings, JavaProfile java)
      throws IOException {
    Map<String, String> environment = new HashMap<>();
    settings.forEach(environment::putAll);
    environment.put(JSON_LOGS, requireNonNullElse(System.getenv(JSON_LOGS), "false"));
    environment.put("QUARKUS_HTTP_HOST", Ports.HOST);
    environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
    List<String> command = java.command(classPaths.ofService(service));
    services.add(new Service(supervisor.start(new Part(name, false, command, environment)), port));
  }
}
