package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.system.harness.ApiDocument;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks the OpenAPI document, through the gateway and straight at each service. */
@OnTheSharedStack
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EveryRouteIT {
  private record Route(String method, String path) {
    boolean isOfABank() {
      return path.contains("{bank}");
    }

    /** Stated here and not read from the product, so that a slip there shows. */
    String leastRole() {
      if (!isOfABank()) {
        return method.equals("get") && (path.equals("/api/banks") || path.startsWith("/api/atlas/"))
            ? "viewer"
            : "operator";
      }
      if (!method.equals("get") && path.endsWith("{bank}")) {
        return method.equals("put") ? "admin" : "operator";
      }
      return path.matches(".*/(members|keys).*")
          ? "admin"
          : method.equals("get")
                  && !path.matches(
                      ".*/(skipped-rows|started-imports/.*|schedules/.*/(problem|routes))")
              ? "viewer"
              : "planner";
    }
  }

  /** A key for the gateway, and the token that it would be traded for. */
  private record Holder(String key, String token) {}

  private static final List<String> ROLES = List.of("viewer", "planner", "admin", "operator");

  private final RunningStack stack;
  private final Tokens tokens;
  private final ApiDocument document;
  private final List<Route> routes;
  private final Bank owner;

  /** The id of one of the owner's things, by the part of the path that comes before it. */
  private final Map<String, String> ids = new HashMap<>();

  EveryRouteIT(RunningStack stack) throws Exception {
    this.stack = stack;
    tokens = Tokens.of(stack.environmentOf("gateway").get("FAIRSHARE_TOKEN_PRIVATE_KEY"));
    document = ApiDocument.of(stack.api());
    routes =
        document
            .json()
            .get("paths")
            .propertyStream()
            .flatMap(
                path ->
                    path.getValue()
                        .propertyStream()
                        .map(method -> new Route(method.getKey(), path.getKey())))
            .toList();
    SmallBank small = SmallBank.planned(stack.api());
    owner = small.bank();
    small.distribute("2020-06-02", "37183", 1);
    for (String kind : List.of("/stock", "/adjustments", "/transfers")) {
      owner.post(
          201, kind, "{'date': '2020-06-01', 'branch': 'w', 'foodType': 'dry', 'pounds': 1}");
    }
    owner.post(201, "/agencies", "{'id': 'a', 'zip': '27601', 'peopleServed': 5, 'hours': 'Mon'}");
    owner.post(201, "/agencies", "{'id': 'outside', 'zip': '28401'}");
    owner.post(
        201,
        "/distributions",
        "{'date': '2020-06-03', 'agency': 'a', 'foodType': 'dry', 'pounds': 1}");
    owner.startRun("{" + SmallBank.JUNE + "}");
    owner.awaitAt("/reports/months/2020-06/agencies", month -> !month.get("agencies").isEmpty());
    owner.post(201, "/distances", "{'from': 'w', 'to': '37183', 'miles': 1}");
    owner.upload(200, "sources", "Id\nusda\n");
    owner.finishStudy("{'kind': 'frontier', 'equityCaps': [0], " + SmallBank.JUNE + "}");
    owner.post(201, "/trucks", "{'id': 'box', 'pounds': 9000}");
    owner.post(201, "/donors", "{'id': 'shop', 'zip': '27601', 'hours': 'Fri', 'pounds': 50}");
    owner.post(201, "/holidays", "{'date': '2020-06-19'}");
    owner.post(201, "/overrides", "{'agency': 'outside', 'kind': 'restart'}");
    owner.post(201, "/programs", "{'id': 'tefap', 'kind': 'restricted'}");
    owner.post(
        201,
        "/surges",
        "{'counties': ['37183'], 'from': '2019-06-01', 'until': '2019-06-30', 'factor': 2}");
    DeliveryBank.schedule(owner, "'month': '2020-06'");
    owner.as("viewer");
    for (String kind :
        List.of(
            "counties",
            "branches",
            "sources",
            "distances",
            "donations",
            "distributions",
            "stock",
            "adjustments",
            "transfers",
            "agencies",
            "imports",
            "runs",
            "studies",
            "trucks",
            "donors",
            "holidays",
            "overrides",
            "programs",
            "surges",
            "schedules",
            "keys")) {
      ids.put(kind, owner.get("/" + kind).at("/items/0/id").asText());
    }
    ids.put(
        "started-imports",
        owner.awaitImport(owner.startImport("sources", "Id\nusda\n")).get("id").asText());
    // Only now, since food in the current month brings runs that have not ended.
    LocalDate lastMonth = LocalDate.now(ZoneOffset.UTC).minusMonths(1);
    small.distribute(lastMonth.toString(), "37183", 1);
    owner.post(
        201,
        "/donations",
        Map.of(
            "date",
            lastMonth.toString(),
            "county",
            "37183",
            "foodType",
            "dry",
            "pounds",
            5,
            "status",
            "received"));
    for (String kind : List.of("outlooks", "replays")) {
      ids.put(kind, OutlookBank.solve(owner, kind, "{}"));
    }
    assertThat(routes).hasSizeGreaterThan(80);
  }

  @Test
  void refusesACallerWithNoValidToken() throws Exception {
    List<String> flawed =
        List.of(
            "",
            // Only the gateway knows the admin token.
            stack.api().token(),
            Tokens.ofAStranger().sign("operator", Map.of()),
            tokens.sign("operator", Map.of("iss", "another")),
            tokens.sign("operator", Map.of("aud", "another")),
            tokens.sign(
                "operator", Map.of("exp", Instant.now().minusSeconds(600).getEpochSecond())));
    for (Route route : routes) {
      Stream.of("", "wrong", "fsk_" + "0".repeat(64), tokens.sign("operator", Map.of()))
          .forEach(token -> expect(401, route, call(route, owner, gateway(), token)));
      flawed.forEach(token -> expect(401, route, call(route, owner, serviceOf(route), token)));
    }
  }

  @Test
  void refusesAnotherFoodBanksAdminAndHidesTheOwnersIds() throws Exception {
    Bank other = stack.api().newBank();
    Holder stranger = holderOf("admin", other);
    for (Route route : routes.stream().filter(Route::isOfABank).toList()) {
      bothWays(route, owner, stranger).forEach(answer -> expect(403, route, answer));
      if (route.path.contains("{id}")) {
        bothWays(route, other, stranger).forEach(answer -> expect(404, route, answer));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"viewer", "planner", "admin"})
  void refusesTooLowARoleAndLetsAHighEnoughOneRead(String role) throws Exception {
    Holder holder = holderOf(role, owner);
    for (Route route : routes) {
      if (ROLES.indexOf(role) < ROLES.indexOf(route.leastRole())) {
        bothWays(route, owner, holder).forEach(answer -> expect(403, route, answer));
      } else if (route.method.equals("get")) {
        bothWays(route, owner, holder)
            .forEach(answer -> assertThat(answer.statusCode()).as("%s", route).isEqualTo(200));
      }
    }
  }

  /** The web app's types are made from this file. */
  @Test
  void theDocumentNamesEachSchemaThatItRefersTo() throws IOException {
    Files.writeString(Path.of("target/openapi.json"), document.json().toString());

    assertThat(document.json().findValuesAsText("$ref"))
        .isNotEmpty()
        .allSatisfy(
            ref -> assertThat(document.json().at(ref.substring(1)).isObject()).as(ref).isTrue());
  }

  @Test
  void eachAnswerIsWhatTheDocumentPromises() {
    Map<String, List<String>> departures = new TreeMap<>();
    for (Route route : routes.stream().filter(route -> route.method.equals("get")).toList()) {
      Response answer = call(route, owner, gateway(), stack.api().token());
      if (answer.contentType().startsWith("application/json")) {
        departures.put(route.path, document.departuresOf(route.path, Bank.expect(200, answer)));
      }
    }

    assertThat(departures)
        .hasSizeGreaterThan(40)
        .allSatisfy((path, found) -> assertThat(found).as(path).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "/runs, total",
    "/runs/{id}, state",
    "/runs/{id}/plan, wastedPounds",
    "/reports/runs/{id}/cost, perMeal"
  })
  void theDocumentSaysWhatAnAnswerAlwaysHas(String path, String field) {
    ObjectNode answer = (ObjectNode) owner.get(path.replace("{id}", ids.get("runs")));

    assertThat(document.departuresOf("/api/banks/{bank}" + path, answer.without(field)))
        .singleElement()
        .asString()
        .contains(field);
  }

  @Test
  void onlyTheGatewayMayAskForSomeonesRoles() throws Exception {
    Route grants = new Route("post", "/internal/grants");

    expect(403, grants, call(grants, owner, serviceOf(grants), tokens.sign("operator", Map.of())));
    assertThat(call(grants, owner, gateway(), stack.api().token()).statusCode()).isIn(404, 405);
  }

  private Holder holderOf(String role, Bank bank) throws Exception {
    return new Holder(bank.as(role).api().token(), tokens.sign(role + ":" + bank.id(), Map.of()));
  }

  private List<Response> bothWays(Route route, Bank bank, Holder holder) {
    return List.of(
        call(route, bank, gateway(), holder.key),
        call(route, bank, serviceOf(route), holder.token));
  }

  private Response call(Route route, Bank bank, int port, String token) {
    Map<String, String> others =
        Map.of(
            "bank",
            bank.id(),
            "month",
            "2020-06",
            "foodType",
            "dry",
            "kind",
            "counties",
            "state",
            "NC",
            "email",
            "someone@example.org",
            "other",
            ids.get("runs"));
    String path =
        Pattern.compile("([\\w-]+)/\\{id}")
            .matcher(route.path)
            .replaceAll(id -> id.group(1) + "/" + requireNonNull(ids.get(id.group(1)), route.path));
    String filled =
        Pattern.compile("\\{(\\w+)}")
            .matcher(path)
            .replaceAll(name -> requireNonNull(others.get(name.group(1)), route.path));
    return (token.isEmpty() ? given().port(port) : new Api(port, token).request())
        .contentType("application/json")
        .body("{}")
        .request(route.method, filled);
  }

  private static void expect(int status, Route route, Response answer) {
    assertThat(answer.statusCode()).as("%s: %s", route, answer.asString()).isEqualTo(status);
    assertThat(answer.contentType()).startsWith("application/problem+json");
  }

  private int gateway() {
    return stack.api().port();
  }

  private int serviceOf(Route route) {
    return stack.portOf(route.path.contains("/reports/") ? "report-service" : "data-service");
  }
}
