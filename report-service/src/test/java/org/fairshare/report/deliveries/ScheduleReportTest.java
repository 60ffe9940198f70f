package org.fairshare.report.deliveries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fairshare.domain.Json;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.report.Printed;
import org.fairshare.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The made-up calendar that release 1.1.0 recorded, with routes, pickups and a donor. */
class ScheduleReportTest {
  private final DeliveryCalendar calendar;
  private final ScheduleReport report;

  ScheduleReportTest() throws IOException {
    JsonNode recorded =
        Json.read(
            Files.readString(Checkout.RELEASES.resolve("1.1.0/deliveries.json")), JsonNode.class);
    calendar =
        Json.read(
            recorded.get("answers").get(recorded.get("schedule").asText() + "/calendar").toString(),
            DeliveryCalendar.class);
    report = ScheduleReport.of(calendar);
  }

  @Test
  void theDocksLoadWhatIsRoutedAndPickedUpAndNothingOfADonors() {
    assertThat(
            report.loading().stream()
                .flatMap(load -> load.pounds().values().stream())
                .mapToLong(Long::longValue)
                .sum())
        .isEqualTo(24_500 + 3_500);
    assertThat(report.visits().stream().mapToLong(visit -> visit.consignment().collect()).sum())
        .isEqualTo(1_200);
  }

  @Test
  void theSavingIsAgainstATripToEachStopAndBack() {
    assertThat(report.milesSaved()).isCloseTo(1 - 108.48 / 163.42, within(1e-4));
  }

  @Test
  void aTruckIsLoadedWithItsLastStopFirst() throws IOException {
    TruckDay route = calendar.routes().get(0);
    List<String> loadingOrder =
        new ArrayList<>(
            route.trips().get(0).stops().stream()
                .map(TruckDay.TripStop::consignment)
                .filter(food -> food.totalPounds() > 0)
                .map(food -> "(" + calendar.venueOf(food).id() + ")")
                .toList());
    Collections.reverse(loadingOrder);

    String list =
        Printed.textOf(
            LoadingLists.of(
                calendar,
                report.visits().stream()
                    .filter(
                        visit ->
                            visit.day().equals(route.day()) && route.truck().equals(visit.truck()))
                    .toList()));

    assertThat(loadingOrder).hasSizeGreaterThan(1);
    assertThat(list).containsSubsequence(loadingOrder);
  }

  @Test
  void anAgencysCalendarHasItsVisitsAndNothingForTheDriver() {
    String file = new String(new CalendarFiles("bank", calendar).ofAgency("A1"), UTF_8);

    assertThat(file.lines().filter("BEGIN:VEVENT"::equals)).hasSize(2);
    assertThat(file)
        .contains("1\\,500 lb dry\\, 250 lb frozen")
        .doesNotContain("Side door", "555-0101");
  }
}
