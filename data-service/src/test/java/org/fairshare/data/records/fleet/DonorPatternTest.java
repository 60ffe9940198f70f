package org.fairshare.data.records.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.Site;
import org.junit.jupiter.api.Test;

class DonorPatternTest {
  private static final LocalDate MONDAY = LocalDate.parse("2026-09-07");

  private static Stream<DonorPattern.Gift> weekly(
      String donor, int daysAfterMonday, int weeks, double pounds) {
    return IntStream.range(0, weeks)
        .mapToObj(
            week ->
                new DonorPattern.Gift(
                    donor,
                    MONDAY.plusWeeks(week).plusDays(daysAfterMonday),
                    pounds,
                    false,
                    "retail"));
  }

  private static DonorPattern grocer() {
    return DonorPattern.allIn(
            Stream.of(
                    weekly("Corner Grocer", 0, 13, 400),
                    weekly("CORNER GROCER", 3, 7, 300),
                    weekly("Corner Grocer", 4, 6, 9_000))
                .flatMap(gifts -> gifts)
                .toList())
        .get("cornergrocer");
  }

  @Test
  void aRegularDayIsOneOfMostWeeksAndTheUsualWeightIsTheMedian() {
    assertThat(grocer())
        .isEqualTo(
            new DonorPattern(
                "Corner Grocer",
                List.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY),
                400,
                false,
                "retail"));
  }

  @Test
  void theRecordWinsAndTheLedgerFillsItsGaps() {
    DonorDetails record =
        new DonorDetails(
            "Corner Grocer",
            null,
            null,
            null,
            null,
            null,
            "9a-12p",
            550.0,
            null,
            null,
            null,
            null,
            true);

    DonorRound round =
        DonorRound.of(
            "g",
            record,
            Optional.of(grocer()),
            Map.of("retail", new Site("retail", "Retail", 35.9, -78.8)));

    assertThat(List.of(round.hours(), round.pounds(), round.venue().latitude()))
        .isEqualTo(List.of("Mon, Thu 9:00 am–12:00 pm", 550L, 35.9));
    assertThat(round.missing()).isEmpty();
    assertThat(DonorRound.of("g", record, Optional.empty(), Map.of()).missing())
        .containsExactly("its place", "its days");
  }

  @Test
  void theLedgerGivesNoDayThatTheRecordRulesOut() {
    DonorDetails record =
        new DonorDetails(
            "Corner Grocer",
            null,
            null,
            null,
            null,
            null,
            "9a-12p except Mon",
            null,
            null,
            null,
            null,
            null,
            true);

    assertThat(DonorRound.of("g", record, Optional.of(grocer()), Map.of()).hours())
        .isEqualTo("Thu 9:00 am–12:00 pm");
  }
}
