package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.fairshare.domain.hours.Hours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Days, hours, a status, a unit and a position are read or asked about. */
@QuarkusTest
class ColumnsThatMatterApiTest extends ListsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Days,Hours                               | Wednesday,10am-1pm                  | Wed 10a-1p
          Days,Hours                               | 3rd Monday,2pm-4pm                  | 3rd Mon 2p-4p
          Distribution Day,Open,Close              | Thu,9:30 AM,11:00 AM                | Thu 9:30a-11a
          Week,Day,Start Time,End Time             | "1, 3",Tue,13:00,15:00              | 1st & 3rd Tue 1p-3p
          Days,Hours                               | Tue; Fri,9am-11am; 1pm-2pm          | Tue 9a-11a; Fri 1p-2p
          Days,Hours                               | "Tue, Fri",Tue 9a-11a; Fri 1p-2p    | Tue 9a-11a; Fri 1p-2p
          Delivery Day,Hours                       | Thu,Mon-Fri 8a-3p                   | Thu 8a-3p
          Mon,Tue,Wed,Thurs,Fri                    | Closed,,2:00 - 5:00,n/a,-           | Wed 2p-5p
          Monday,Thursday                          | ,1st & 3rd 9:00-11:30               | 1st & 3rd Thu 9a-11:30a
          Mon,Wed,Fri,Hours                        | X,no,yes,9a-1p                      | Mon 9a-1p; Fri 9a-1p
          Monday Open,Monday Close,Fri Open,Fri Close | 8:00 AM,10:00 AM,1:00 PM,2:00 PM | Mon 8a-10a; Fri 1p-2p
          Day1,Open1,Close1,Day 2,Open 2,Close 2   | Mon,9am,11am,4th Sat,10am,12pm      | Mon 9a-11a; 4th Sat 10a-12p
          Week of Month,Tuesday,Friday             | 2,9a-11a,Closed                     | 2nd Tue 9a-11a
          Day 1,Day 2,Hours                        | Mon,Thu,1p-3p                       | Mon 1p-3p; Thu 1p-3p
          Frequency                                | 3rd Wednesday                       | 3rd Wed
          Frequency,Day,Hours                      | Weekly,Wed,9a-11a                   | Wed 9a-11a
          Hours of Operation                       | Sat 9am-12pm                        | Sat 9a-12p
          """)
  void hoursAreReadInEachLayout(String headers, String cells, String meaning) {
    String list = "Id,Name,ZIP,%s\na,Alder,27601,%s\n".formatted(headers, cells);
    for (String kind : List.of("agencies", "donors")) {
      assertThat(doubtsOf(bank.upload(200, kind, list))).isEmpty();

      assertThat(Hours.read(stored(kind, "hours").get(0)).inWords())
          .isEqualTo(Hours.read(meaning).inWords());
    }
  }

  @Test
  void aListMayHaveARowForEachOpening() {
    importAgencies(
        """
        Name,ZIP,Day,Hours
        Alder,27601,Monday,9a-11a
        Alder,27601,Thursday,1p-3p
        """);

    assertThat(stored("agencies", "hours")).containsExactly("Monday 9a-11a; Thursday 1p-3p");
  }

  @Test
  void hoursThatAreProbablyASlipAreADoubt() {
    assertThat(doubtsOf(importAgencies("Id,ZIP,Hours\na,27601,1st Monday 12:00am - 2:00pm\n")))
        .singleElement()
        .asString()
        .contains("has hours to check", "was taken for 12:00 pm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mon-Fri 9a-1p", "Every other Tue 9a-1p"})
  void daysThatTheHoursRuleOutAreAQuestion(String hours) {
    assertThat(bank.upload(422, "agencies", "Id,ZIP,Days,Hours\na,27601,Sat," + hours).toString())
        .contains("names other days");
  }

  @Test
  void aStartThatIsADateIsNotTakenForATime() {
    String list = "Id,ZIP,Hours,Start\na,27601,Tue 9a-11a,3/14/2019\n";

    assertThat(bank.upload(422, "agencies", list).toString()).contains("column=Start:skip");
    importAgencies(list, "column=Start:skip");
    assertThat(stored("agencies", "hours")).containsExactly("Tue 9a-11a");
  }

  @Test
  void aColumnWithAnOddHeaderIsAskedAboutOnce() {
    String list = "Id,ZIP,When We Serve\na,27601,Thursdays 2-4 pm\n";

    assertThat(bank.upload(422, "agencies", list).toString())
        .contains("looks like days or hours", "column=When We Serve:hours");
    importAgencies(list, "column=When We Serve:hours");
    importAgencies(list + "b,27601,Fri 9a-1p\n");

    assertThat(stored("agencies", "hours")).containsExactly("Thursdays 2-4 pm", "Fri 9a-1p");
  }

  @Test
  void aStatusTakesATruckADonorOrAnAgencyOutOfUse() {
    String trucks =
        """
        Unit,Branch,Payload,Status
        7,ral,5000,In Service
        8,ral,5000,SOLD
        9,ral,5000,Out of service
        """;
    bank.upload(200, "trucks", trucks);
    bank.upload(200, "trucks", "Unit,Payload,Status\n8,6000,\n");
    bank.upload(
        200,
        "donors",
        "Id,ZIP,Hours,Pounds,Store Status\na,27601,Mon,90,Open\nb,27601,Mon,90,Closed\n");
    importAgencies("Id,ZIP,Partner Status\na,27601,Active\nb,27601,Suspended\n");

    assertThat(stored("trucks", "id", "active")).containsExactly("7 true", "8 false", "9 false");
    assertThat(stored("donors", "id", "active")).containsExactly("a true", "b false");
    assertThat(stored("agencies", "id", "active")).containsExactly("a true", "b false");
    assertThat(bank.get("/donor-pickups").findValuesAsText("id")).containsExactly("a");
    assertThat(bank.upload(422, "trucks", "Unit,Payload,Status\n7,5000,Spare\n").toString())
        .contains("Spare");
  }

  @Test
  void aKindWithNoStatusAsksAboutOne() {
    String holidays = "Date,Name,Status\n2031-07-04,July 4,Active\n2031-07-05,Picnic,Canceled\n";

    assertThat(bank.upload(422, "holidays", holidays).toString())
        .contains("looks like a status", "Delete the rows that should not count");
  }

  @Test
  void aColumnOfUnitsHoldsForEveryWeightAndDistance() {
    bank.upload(200, "trucks", "Id,Branch,Payload,Weight Unit\na,ral,2000,KG\nb,ral,2000,lbs\n");
    bank.upload(200, "donors", "Id,ZIP,Avg Weight,UOM\na,27601,100,kg\n");
    importAgencies("Id,ZIP,People Served,Dry Capacity,Capacity Unit\na,27601,40,100,kg\n");
    bank.upload(200, "branches", "Id,Dry Capacity,Weight Unit\nral,2,metric tons\n");
    bank.upload(200, "counties", "FIPS,Dry Demand,Weight Unit\n37183,100,kg\n");
    bank.upload(200, "distances", "From,To,Distance,Distance Unit\nral,37183,10,km\n");

    assertThat(stored("trucks", "pounds")).containsExactly("4409.2452", "2000.0");
    assertThat(stored("donors", "pounds")).containsExactly("220.4623");
    assertThat(stored("agencies", "peopleServed", "capacity/dry")).containsExactly("40.0 220.4623");
    assertThat(bank.get("/branches/ral").at("/capacity/dry").asDouble())
        .isCloseTo(4409, within(1.0));
    assertThat(bank.get("/counties/37183").at("/demand/dry").asDouble()).isEqualTo(220.4623);
    assertThat(stored("distances", "miles")).containsExactly("6.2137");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Payload,Weight Unit      | 4,tons     | no one meaning
          Payload,Weight Unit      | 400,cases  | not a unit of weight
          Payload (lb),Weight Unit | 400,kg     | not the unit that the header
          Payload,Unit             | 400,kg     | column=Unit:unit
          """)
  void aUnitInDoubtIsAQuestion(String headers, String cells, String question) {
    String list = "Id,Branch,%s\na,ral,%s\n".formatted(headers, cells);

    assertThat(bank.upload(422, "trucks", list).toString()).contains(question);
  }

  @Test
  void aPositionIsFoundInAnAddressOrInOneCell() {
    String list =
        """
        Id,Address,Lat/Long
        a,"4 Fern St,
        Cary, NC 27511-1234",
        b,,"35.8012, -78.6021"
        c,,POINT (-77.9 34.22)
        """;
    for (String kind : List.of("agencies", "donors")) {
      bank.upload(200, kind, list);

      assertThat(stored(kind, "zip")).containsExactly("27511", "-", "-");
      assertThat(stored(kind, "latitude", "longitude")).endsWith("35.8012 -78.6021", "34.22 -77.9");
    }
    assertThat(stored("agencies", "county")).containsExactly("37183", "37183", "37129");
  }

  @Test
  void anAgencyWithNoPositionIsPointedOutAtOnce() {
    JsonNode report =
        importAgencies(
            """
            Id,Name,County,Address,Active
            a,Alder,Wake,"9 Fern St, Cary 27511",
            b,Birch,Wake,9 Fern St Suite 27511,
            c,Cedar,Wake,,no
            """);

    assertThat(doubtsOf(report))
        .containsExactly("leaves 1 agency with no position, where no truck can be sent: Birch (b)");
    assertThat(doubtsOf(bank.post(201, "/agencies", "{'id': 'd', 'county': '37183'}")))
        .containsExactly("has no position, so no truck can be sent to it");
  }
}
