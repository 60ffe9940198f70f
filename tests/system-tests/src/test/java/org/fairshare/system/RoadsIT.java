package org.fairshare.system;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** A stack that was started with the roads of central Columbus. */
@OnTheRoughStack
class RoadsIT {
  private static final String FEBRUARY = "'month': '" + DeliveryBank.MONTH + "'";

  private final RunningStack stack;
  private final Bank bank;

  RoadsIT(RunningStack stack) {
    Product.shared("public-data/columbus.osm.pbf");
    this.stack = stack;
    bank = DeliveryBank.planned(stack.api());
  }

  @Test
  void aCalendarFollowsTheRoadsAndNamesWhatIsOffTheMap() throws Exception {
    DeliveryBank.addTrucks(bank);

    String id = DeliveryBank.schedule(bank, FEBRUARY);

    JsonNode calendar = bank.get("/schedules/" + id + "/calendar");
    JsonNode miles = bank.get("/schedules/" + id + "/problem").at("/travel/miles");
    assertThat(calendar.get("travel").asText()).contains("follow the roads", "OpenStreetMap");
    assertThat(calendar.get("notes").toString())
        .contains("off the road map", "estimates: Far Pantry.");
    assertThat(miles).hasSize(8);
    assertThat(IntStream.range(1, 7))
        .as("one-way streets")
        .anyMatch(
            to ->
                Math.abs(miles.get(0).get(to).asDouble() - miles.get(to).get(0).asDouble()) > 0.1);
    assertThat(DeliveryBank.passesTheReferenceChecker(bank, id).get("unservedStops").asInt())
        .isZero();
    String day =
        calendar
            .get("routes")
            .valueStream()
            .filter(route -> route.toString().contains("A3#1"))
            .findFirst()
            .orElseThrow()
            .get("day")
            .asText();
    String lines = "/schedules/" + id + "/lines?day=" + day;
    assertThat(bank.get(lines))
        .anyMatch(line -> line.toString().contains("agency/A3") && line.get("points").size() > 5);
    assertThat(bank.as("viewer").get(lines).toString()).doesNotContain("agency/A3");
  }

  @Test
  void theTableIsKeptAndWrittenAgainOnlyForANewPlace() throws Exception {
    Callable<String> version =
        () ->
            new Backstage(stack)
                .ask(
                    "data_service",
                    "select xmin::text from road_table where bank = '" + bank.id() + "'");
    DeliveryBank.addTrucks(bank);
    DeliveryBank.schedule(bank, FEBRUARY);
    String first = version.call();

    DeliveryBank.schedule(bank, FEBRUARY);
    assertThat(version.call()).isEqualTo(first);

    bank.post(
        201,
        "/donors",
        "{'id': 'shop', 'latitude': 39.96, 'longitude': -82.99, 'hours': 'Fri', 'pounds': 300}");
    DeliveryBank.schedule(bank, FEBRUARY);
    assertThat(version.call()).isNotEqualTo(first);
  }

  @Test
  void theMonthsModelCanUseTheRoadsMiles() {
    bank.post(
        201, "/sources", "{'id': 'far', 'name': 'Far Away', 'latitude': 41, 'longitude': -81}");

    assertThatJson(bank.post(200, "/road-distances", ""))
        .isEqualTo("{added: 1, offTheMap: ['Far Away']}");

    JsonNode distance =
        bank.get("/months/" + DeliveryBank.MONTH + "/dry/scenario").at("/distances/0");
    assertThat(distance.get("miles")).isEqualTo(bank.get("/distances").at("/items/0/miles"));
    assertThat(distance.get("miles").asDouble()).isBetween(1.0, 4.0);
    assertThat(bank.post(200, "/road-distances", "").get("added").asInt()).isZero();
  }

  @Test
  void aSolverThatIsKilledDuringAScheduleLosesNothing() throws Exception {
    List.of("solver-1", "solver-2").forEach(stack::awaitARestartToSpare);
    DeliveryBank.addTrucks(bank);
    String id =
        bank.post(202, "/schedules", "{" + FEBRUARY + ", 'timeLimitSeconds': 14}")
            .get("id")
            .asText();
    JsonNode solving = bank.awaitAt("/schedules/" + id, schedule -> schedule.has("bestCost"));

    stack.end(solving.get("solver").asText(), "KILL");

    assertThat(
            bank.awaitAt(
                    "/schedules/" + id,
                    schedule -> schedule.get("state").asText().equals("SUCCEEDED"))
                .get("attempts")
                .asInt())
        .isGreaterThan(1);
    assertThat(DeliveryBank.passesTheReferenceChecker(bank, id).get("routes").asInt()).isPositive();
  }
}
