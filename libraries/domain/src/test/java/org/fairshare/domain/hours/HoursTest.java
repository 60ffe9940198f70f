package org.fairshare.domain.hours;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.fairshare.domain.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoursTest {
  private static final Hours USUAL = Hours.read("8a-4p");

  private static String shortened(List<Opening> openings) {
    return Opening.inWords(openings)
        .replace(":00", "")
        .replace(" am", "a")
        .replace(" pm", "p")
        .replace('–', '-');
  }

  @ParameterizedTest
  @CsvFileSource(resources = "directory.txt", delimiterString = " => ")
  void readsHoursAsPeopleWriteThem(String text, String meaning) {
    Hours hours = Hours.read(text.replace("\\n", "\n"));

    String read =
        hours.openings().isEmpty()
            ? "~" + shortened(hours.assumed())
            : shortened(hours.openings()) + (hours.isCertain() ? "" : " !");
    assertThat(hours.closed() ? "CLOSED" : read).isEqualTo(meaning);
    assertThat(Hours.read(hours.inWords()).openings()).isEqualTo(hours.openings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Every other Tuesday 9-11, starting 1/5/2027                                   | true
          Tue 9:00 am–11:00 am, every other week from Jan 5, 2027; except holidays     | true
          Tue 9:00 am–11:00 am, every other week from January 5, 2027                   | true
          Tue 9-11 (every 2 weeks since 2027-01-05)                                     | true
          Every other Tuesday 9-11 starting 1/6/2027                                    | false
          Every other Tuesday 9-11 starting 2/30/2027                                   | false
          Tue 9-11 every other month starting 1/5/2027                                  | false
          1st and 3rd Tue 9-11 biweekly from 1/5/2027                                   | false
          """)
  void everyOtherWeekIsClearOnceOneOfItsDatesIsGiven(String text, boolean isClear) {
    Hours hours = Hours.read(text);

    assertThat(hours.isCertain()).isEqualTo(isClear);
    assertThat(
            hours.inWords().equals("Tue 9:00 am–11:00 am, every other week from January 5, 2027"))
        .isEqualTo(isClear);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          M - F: 9a-4:30p => Mon–Fri 9:00 am–4:30 pm
          Tu: 3p - 5:30p; F: 9-10a => Tue 3:00 pm–5:30 pm; Fri 9:00 am–10:00 am
          Tue & Thu, 1st and 3rd, 8a-midnight => 1st and 3rd Tue, Thu 8:00 am–midnight
          Last Sa 10am => last Sat from 10:00 am
          Wed 9-11, May-Oct => Wed 9:00 am–11:00 am from May to October
          """)
  void whatWasUnderstoodKeepsOneForm(String text, String understood) {
    assertThat(Hours.read(text).inWords()).isEqualTo(understood);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Please call", "By appointment", "T 9a-11a", "Every other Tuesday", "Closed"})
  void aTextWithNoClearDayIsListedWhole(String text) {
    assertThat(Hours.read(text).openings()).isEmpty();
    assertThat(Hours.read(text).notUnderstood()).containsExactly(text);
    assertThat(Hours.FORMAT.parser().apply(text)).isEmpty();
  }

  @Test
  void keepsWhatIsClearAndAccountsForTheRest() {
    Hours hours =
        Hours.read(
            "Tu & Th: 12am - 3p (by appointment); some Fridays; drive thru. Clothing: Sat 9-12");

    assertThat(hours.inWords()).isEqualTo("Tue, Thu 12:00 pm–3:00 pm");
    assertThat(hours.notUnderstood()).containsExactly("by appointment", "some Fridays");
    assertThat(hours.doubts()).containsExactly("\"12am - 3p\" was taken for 12:00 pm–3:00 pm");
    assertThat(hours.remarks()).containsExactly("drive thru", "Clothing: Sat 9-12");
  }

  @Test
  void aTruckMayLeaveAtMidnight() {
    assertThat(Hours.readLiterally("12am-3pm").times()).containsExactly(new TimeSpan(0, 900));
  }

  @Test
  void aRowCanSayOnlyThatADayIsClosed() {
    assertThat(List.of("Sunday Closed", "Closed Sat & Sun", "Monday: closed"))
        .allMatch(Hours::isClosure);
    assertThat(List.of("Sunday 9-11", "Closed in August", "Closed", ""))
        .noneMatch(Hours::isClosure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2nd Sat                              | 2027-01 | 9
          last Sat                             | 2027-01 | 30
          4th Sat                              | 2027-01 | 23
          5th Mon                              | 2027-01 | ''
          1st and 3rd Fri                      | 2027-01 | 1 15
          Sun                                  | 2027-01 | 3 10 17 24 31
          Fri, but not the last Friday         | 2027-01 | 1 8 15 22
          Fri, but not the last Friday         | 2027-02 | 5 12 19
          Nov-Feb: 1st Mon; Mar-Oct: 2nd Tue   | 2027-02 | 1
          Nov-Feb: 1st Mon; Mar-Oct: 2nd Tue   | 2027-03 | 9
          Tue, May 15 to Oct 15                | 2027-05 | 18 25
          Tue in February                      | 2028-02 | 1 8 15 22 29
          Thu (except holidays)                | 2027-11 | 4 18
          Thu, closed major holidays           | 2027-11 | 4 11 18
          Thu, closed Christmas                | 2027-11 | 4 11 18 25
          Fri, closed holidays                 | 2027-12 | 3 10 17
          Mon, closed holidays                 | 2027-07 | 12 19 26
          Every other Tue                      | 2027-02 | 2 9 16 23
          Every other Tue starting 1/12/2027   | 2027-02 | 9 23
          Every other Tue starting 1/19/2027   | 2027-01 | 19
          Tue & Sun biweekly from Jan 5, 2027  | 2027-03 | 2 7 16 21 30
          """)
  void findsTheDaysOfAMonth(String text, YearMonth month, String days) {
    List<Opening> openings = Hours.read(text).receivingIn(month, USUAL);

    assertThat(
            month
                .atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .filter(day -> openings.stream().anyMatch(opening -> opening.isOn(day)))
                .map(day -> String.valueOf(day.getDayOfMonth()))
                .collect(joining(" ")))
        .isEqualTo(days);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Please call       | Tue-Thu 8a-4p
          Closed Wednesdays | Tue, Thu 8a-4p
          Mon 7-9           | Mon 8a-4p
          Mon 10am          | Mon 10a-12p
          Mon until noon    | Mon 8a-12p
          Mon, closed 12-1  | Mon 8a-12p; Mon 1p-3p
          """)
  void theUsualHoursFillInWhatATextLeavesOut(String text, String receiving) {
    assertThat(
            shortened(
                Hours.read(text).receivingIn(YearMonth.of(2027, 2), Hours.read("Tue-Thu 8-4"))))
        .isEqualTo(receiving);
  }

  @Test
  void anOpeningIsStoredWithItsSeasonAndOneWithNoneStillOpens() {
    Opening seasonal = Hours.read("Tue 9-11, Nov-Feb").openings().get(0);
    String older = "{\"days\":[\"FRIDAY\"],\"weeks\":[],\"time\":{\"from\":480,\"until\":960}}";

    assertThat(Json.read(Json.write(seasonal), Opening.class)).isEqualTo(seasonal);
    assertThat(Json.read(older, Opening.class).isOn(LocalDate.of(2027, 1, 1))).isTrue();
    assertThat(Json.write(Json.read(older, Opening.class))).isEqualTo(older);
  }

  @Test
  void anyJumbleOfWordsIsReadOrListedAndGivesWholeSpans() {
    List<String> words =
        List.of(
            ("Mon F sat - - 9 11a 1:30p 13:00 9-5 12-1 2nd last & , ; : ( ) closed except no noon"
                    + " month June Apr-Sep holidays lunch pantry office: if until 15th x")
                .split(" "));
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(9), 0, words.size())
              .mapToObj(words::get)
              .collect(joining(" "));
      Hours hours = Hours.read(text);

      assertThat(hours.openings().size() + hours.notUnderstood().size()).as(text).isPositive();
      assertThat(hours.receivingIn(YearMonth.of(2027, 11), USUAL))
          .as(text)
          .allMatch(opening -> opening.span().hasBothEnds() && opening.span().minutes() > 0);
    }
  }
}
