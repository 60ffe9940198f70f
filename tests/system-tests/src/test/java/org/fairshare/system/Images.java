package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fairshare.system.deploy.Buildah;
import org.fairshare.system.deploy.ComposeFile;
import org.fairshare.system.deploy.LocalKafka;
import org.fairshare.system.deploy.LocalPostgres;
import org.fairshare.system.deploy.Servers;
import org.fairshare.system.deploy.Service;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.ManualPage;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/**
 * Builds the Dockerfile, and plans a month on the four images with Compose's settings. It is slow,
 * so it runs only when it is named; docs/operator/deployment.md has the command.
 */
@OnItsOwnProcesses
class Images {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int POSTGRES_PORT = 5432;

  @Test
  void theImagesGiveAPlanAndACalendar() throws Exception {
    Product.need(System.getProperty("user.name").equals("root"), "debootstrap needs root");
    ComposeFile compose = ComposeFile.with(Map.of());
    List<String> bases = ManualPage.of(Product.ROOT.resolve("Dockerfile")).all("(?m)^FROM (\\S+)");
    assertThat(bases).hasSize(2);
    Buildah buildah = new Buildah();
    buildah.makeBases(bases.get(0), bases.get(1));
    Map<Service, String> containers = new HashMap<>();
    for (Service service : Service.ALL) {
      containers.put(service, buildah.build(compose.services().get(service.name())));
    }

    try (Servers servers = new Servers("images")) {
      checkThatThePortsAreFree();
      Path hosts = hostsOf(compose, servers.folder());
      LocalPostgres.start(servers, POSTGRES_PORT, compose);
      startKafka(servers, compose, hosts);
      for (Service service : Service.ALL) {
        Map<String, String> settings = new HashMap<>(compose.settingsOf(service.name()));
        settings.put("QUARKUS_HTTP_HOST", LOOPBACK);
        settings.put("QUARKUS_MANAGEMENT_HOST", LOOPBACK);
        String container = containers.get(service);
        servers.start(
            service.name(),
            buildah.run(container, hosts, settings, buildah.entrypointOf(container)));
      }
      for (Service service : Service.ALL) {
        ProcessBuilder check =
            buildah.run(containers.get(service), hosts, Map.of(), compose.healthCheckOf(service));
        servers.awaitReady(service.name(), () -> Product.run(check).code() == 0);
        assertThat(statusOfJava(servers, service)).content().containsPattern("Uid:(\\s+10001){4}");
      }

      planAndPrint(
          new Api(
              new Service("gateway").port(),
              compose.settingsOf("gateway").get("FAIRSHARE_ADMIN_TOKEN")));

      for (Service service : Service.ALL) {
        assertThat(servers.logOf(service.name()))
            .contains("\"level\":\"INFO\"")
            .doesNotContain("\"level\":\"ERROR\"");
      }
    }
  }

  /** The PDF and the workbook need fonts, and the solver its native libraries. */
  private static void planAndPrint(Api api) throws IOException {
    Bank bank = DeliveryBank.planned(api);
    DeliveryBank.addTrucks(bank);
    String schedule =
        "/schedules/" + DeliveryBank.schedule(bank, "'month': '" + DeliveryBank.MONTH + "'");

    assertThat(bank.get(schedule + "/calendar").at("/totals/routedPounds").asInt())
        .isEqualTo(24_500);
    String month = "/reports/months/" + DeliveryBank.MONTH;
    bank.awaitAt(month, report -> report.hasNonNull("totals"));
    try (PDDocument board = Loader.loadPDF(bank.request().get(month + "/board").asByteArray())) {
      assertThat(new PDFTextStripper().getText(board)).contains("February 2021");
    }
    try (XSSFWorkbook book =
        new XSSFWorkbook(
            bank.request().get("/reports" + schedule + "?format=xlsx").asInputStream())) {
      assertThat(book.getSheet("Visits").getLastRowNum()).isGreaterThanOrEqualTo(16);
    }
    assertThat(given().port(api.port()).get("/").asString()).containsPattern("<script[^>]+src=");
  }

  /**
   * The containers share this machine's network, and must not meet somebody else's server there.
   */
  private static void checkThatThePortsAreFree() {
    Stream.concat(
            Service.ALL.stream().map(Service::port), Stream.of(POSTGRES_PORT, 9000, 9092, 9093))
        .forEach(
            port ->
                assertThatCode(
                        () -> new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close())
                    .as("port %d is free", port)
                    .doesNotThrowAnyException());
  }

  private static Path hostsOf(ComposeFile compose, Path folder) throws IOException {
    String names =
        compose.services().propertyStream().map(Map.Entry::getKey).collect(Collectors.joining(" "));
    return Files.writeString(folder.resolve("hosts"), LOOPBACK + " localhost " + names + "\n");
  }

  private static void startKafka(Servers servers, ComposeFile compose, Path hosts)
      throws Exception {
    Map<String, String> settings = new HashMap<>();
    compose
        .settingsOf("kafka")
        .forEach((name, value) -> settings.put(LocalKafka.propertyOf(name), value));
    // The tests' own Java does not know the name "kafka", so it gets a listener of its own.
    String address = LOOPBACK + ":" + RunningStack.freePort();
    settings.put(
        "listeners",
        settings.get("listeners").replace("://:", "://" + LOOPBACK + ":") + ",TESTS://" + address);
    settings.merge("advertised.listeners", ",TESTS://" + address, String::concat);
    settings.put(
        "listener.security.protocol.map",
        "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,TESTS:PLAINTEXT");
    new LocalKafka(servers, settings, address, "-Djdk.net.hosts.file=" + hosts)
        .create(ComposeFile.topics());
  }

  private static Path statusOfJava(Servers servers, Service service) {
    return servers
        .descendantsOf(service.name())
        .filter(process -> process.info().command().orElse("").endsWith("/java"))
        .map(java -> Path.of("/proc", Long.toString(java.pid()), "status"))
        .findFirst()
        .orElseThrow();
  }
}
