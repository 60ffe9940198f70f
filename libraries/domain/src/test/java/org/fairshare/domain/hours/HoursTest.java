package org.fairshare.domain.hours;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoursTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          M - F: 9a-4:30p => Mon–Fri 9:00 am–4:30 pm
          Tu: 3p - 5:30p; F: 9-10a => Tue 3:00 pm–5:30 pm; Fri 9:00 am–10:00 am
          2nd Saturday of each month: 10a - 12p => 2nd Sat 10:00 am–12:00 pm
          Last Sa: 5p - 6p => last Sat 5:00 pm–6:00 pm
          Wed-6pm-8pm;Sat-8am-9:30am => Wed 6:00 pm–8:00 pm; Sat 8:00 am–9:30 am
          wkly Thurs 11a - 1p => Thu 11:00 am–1:00 pm
          Tuesday 09:00:00-11:30:00 1st and 3rd of the Month => 1st and 3rd Tue 9:00 am–11:30 am
          Monday 13:00-15:00 Every week => Mon 1:00 pm–3:00 pm
          Mon, Wed 9 a.m. to noon, Fri 1-3 => Mon, Wed 9:00 am–12:00 pm; Fri 1:00 pm–3:00 pm
          MWF 9-11 & 1-3pm => Mon, Wed, Fri 9:00 am–11:00 am; Mon, Wed, Fri 1:00 pm–3:00 pm
          9-5 weekdays; closed Wed => Mon, Tue, Thu, Fri 9:00 am–5:00 pm
          1st Tue & 3rd Thu 11-1p => 1st Tue 11:00 am–1:00 pm; 3rd Thu 11:00 am–1:00 pm
          Mon and last Fri 9.30am-12 => Mon 9:30 am–12:00 pm; last Fri 9:30 am–12:00 pm
          Sat-Mon 6-8p => Mon, Sat, Sun 6:00 pm–8:00 pm
          Mon 7:00-20:00 => Mon 7:00 am–8:00 pm
          2nd Saturday and every Wednesday 10a-12p => 2nd Sat 10:00 am–12:00 pm; Wed 10:00 am–12:00 pm
          Every Tuesday of the month 9-11 => Tue 9:00 am–11:00 am
          Every week Monday 09:00-11:30 => Mon 9:00 am–11:30 am
          9a-5p; Sun - closed => Mon–Sat 9:00 am–5:00 pm
          Mondays & Thursdays => Mon, Thu
          8a-midnight => Mon–Sun 8:00 am–midnight
          """)
  void readsHoursAsPeopleWriteThem(String text, String meaning) {
    Hours hours = Hours.read(text);

    assertThat(hours.inWords()).isEqualTo(meaning);
    assertThat(hours.notUnderstood()).isEmpty();
    assertThat(Hours.read(meaning)).isEqualTo(hours);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Please call",
        "By appointment",
        "Mon 7-9",
        "T 9a-11a",
        "Mon 9a",
        "Every other Tuesday 9a-11a",
        "Monthly, Tue 9a-11a",
        "2nd week Tue 9a-11a",
        "1st and 15th 9a-11a",
        "1st-3rd Tue 9a-11a",
        "Mon-Wed-Fri 9a-11a",
        "Fri 10p-2a",
        "Mon 9a-11a, Fri",
        "Mon 9:75-11a",
        "Mon 900-1100",
        "Mon-Fri 9a-5p; closed 12-1",
        "Mon-Fri 9a-5p (except Wed)",
        "Tue 9a-11a; June to August only",
        "Closed Sunday",
        "Tue (2nd) & Thu 9-11",
        "Lunes 9a-11a"
      })
  void guessesAtNothing(String text) {
    assertThat(Hours.read(text)).isEqualTo(new Hours(List.of(), List.of(text)));
    assertThat(Hours.FORMAT.parser().apply(text)).isEmpty();
  }

  @Test
  void keepsWhatItUnderstandsAndListsTheRest() {
    Hours hours = Hours.read("Tu & Th: 1p - 3p (by appointment); some Fridays");

    assertThat(hours.inWords()).isEqualTo("Tue, Thu 1:00 pm–3:00 pm");
    assertThat(hours.notUnderstood()).containsExactly("by appointment", "some Fridays");
  }

  @Test
  void aRowCanSayOnlyThatADayIsClosed() {
    assertThat(List.of("Sunday Closed", "Closed Sat & Sun")).allMatch(Hours::isClosure);
    assertThat(List.of("Sunday 9-11", "Closed in August", "")).noneMatch(Hours::isClosure);
  }

  @Test
  void timesWithNoDayAreNotSpreadOverTheWeekBesideAPartThatHasDays() {
    Hours hours = Hours.read("Mon 9-12; 1-4");

    assertThat(hours.inWords()).isEqualTo("Mon 9:00 am–12:00 pm");
    assertThat(hours.notUnderstood()).containsExactly("1-4");
  }

  @ParameterizedTest
  @CsvSource({
    "2nd Sat, 9",
    "last Sat, 30",
    "4th Sat, 23",
    "5th Mon, ''",
    "1st and 3rd Fri, 1 15",
    "Sun, 3 10 17 24 31"
  })
  void findsTheDaysOfAMonth(String text, String days) {
    Hours hours = Hours.read(text);

    assertThat(
            LocalDate.of(2027, 1, 1)
                .datesUntil(LocalDate.of(2027, 2, 1))
                .filter(hours::isOn)
                .map(day -> String.valueOf(day.getDayOfMonth()))
                .collect(joining(" ")))
        .isEqualTo(days);
  }

  @Test
  void anyJumbleOfWordsIsReadOrListedAndWhatIsShownMeansTheSame() {
    List<String> words =
        List.of(
            "Mon", "F", "sat", "-", "-", "9", "11a", "1:30p", "13:00", "2nd", "last", "&", ";",
            "closed", "noon", "month", "(", "x");
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, words.size())
              .mapToObj(words::get)
              .collect(joining(" "));
      Hours hours = Hours.read(text);

      assertThat(hours.openings().size() + hours.notUnderstood().size()).as(text).isPositive();
      assertThat(Hours.read(hours.inWords()).openings()).as(text).isEqualTo(hours.openings());
    }
  }
}
