package org.fairshare.data.records.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The agencies are made up. */
@QuarkusTest
class RetiredCountiesApiTest extends DataServiceTest {
  /** Lists still name the old counties, and other states have a Middlesex too. */
  private static final String AGENCIES =
      """
      Name,ZIP,County
      A Pantry,06103,
      B Pantry,06010,Hartford
      C Pantry,06457,Middlesex
      """;

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank();
  }

  @Test
  void aNewFoodBankGetsTodaysRegionsAndKnowsItsListAgain() {
    bank.upload(200, "agencies", AGENCIES, "addCounties=all");

    assertThat(bank.get("/counties").findValuesAsText("id"))
        .containsExactly("09110", "09130", "09140");
    assertThat(countiesOfAgencies()).containsExactly("09110", "09140", "09130");
    assertThat(Imported.counts(bank.upload(200, "agencies", AGENCIES))).isEqualTo("unchanged 3");
  }

  @Test
  void aFoodBankWithTheOldCountiesKeepsToThem() {
    JsonNode counties = bank.upload(200, "counties", "FIPS\n09003");

    JsonNode report = bank.upload(200, "agencies", AGENCIES);

    assertThat(counties.at("/doubts/0/message").asText()).contains("was retired in 2022");
    assertThat(countiesOfAgencies()).containsExactly("09003", "09003", "09007");
    assertThat(report.get("countiesToAdd").findValuesAsText("id")).containsExactly("09007");
  }

  @Test
  void anAgencyInARetiredCountyMovesWhenItIsSavedAgain() {
    bank.post(201, "/counties", "{'id': '09110'}");
    bank.upload(200, "agencies", "Id,Name,County\na,A Pantry,Hartford");
    assertThat(bank.get("/agency-doubts").get("countiesToAdd")).isEmpty();

    bank.upload(200, "agencies", "Id,Name,ZIP\na,A Pantry,06103");

    assertThat(countiesOfAgencies()).containsExactly("09110");
    assertThat(bank.get("/agency-doubts").get("doubts")).isEmpty();
  }

  @Test
  void aCountyOverAnOwnIsRefusedInAListAndDoubtedByItself() {
    bank.post(201, "/counties", "{'id': '02261'}");

    assertThat(bank.upload(422, "counties", "FIPS\n02063").get("detail").asText())
        .contains("shares land with Valdez-Cordova, AK (02261)");
    assertThat(bank.post(201, "/counties", "{'id': '02063'}").at("/doubts/0/message").asText())
        .contains("people count twice");
  }

  @Test
  void aListWithBothSetsIsDoubted() {
    assertThat(bank.upload(200, "counties", "FIPS\n09003\n09110").findValuesAsText("message"))
        .anyMatch(message -> message.contains("shares land with Hartford, CT"));
  }

  @Test
  void aRenamedCountyTakesTheFiguresOfItsNewCode() {
    bank.post(201, "/counties", "{'id': '46113'}");

    bank.upload(200, "counties", "FIPS,County,Dry Capacity\n46102,Oglala Lakota,50");
    bank.upload(200, "poverty", "FIPS,County,POVALL_2022\n46102,Oglala Lakota,5000");

    assertThat(bank.get("/counties").findValuesAsText("id")).containsExactly("46113");
    assertThat(bank.get("/counties/46113").at("/poverty/2022").asInt()).isEqualTo(5000);
  }

  @Test
  void onlyTodaysCountiesAreOfferedToPickFrom() {
    JsonNode offered = Bank.expect(200, api().request().get("/api/atlas/states/CT/counties"));

    assertThat(offered.findValuesAsText("id")).hasSize(9).allMatch(id -> id.startsWith("091"));
    assertThat(offered.findValues("rings")).hasSize(9);
  }

  @Test
  void aVastZipCodeGivesItsTownOrADoubt() {
    bank.upload(200, "counties", "FIPS\n02090\n02185");

    JsonNode report =
        bank.upload(200, "agencies", "Id,Name,ZIP\na,A Pantry,99701\nb,B Pantry,99734");

    assertThat(countiesOfAgencies()).containsExactly("02090", "02185");
    assertThat(bank.get("/agencies/a").get("latitude").asDouble()).isCloseTo(64.84, within(0.02));
    assertThat(report.get("doubts").findValuesAsText("message"))
        .singleElement()
        .asString()
        .contains("99734", "many miles");
  }

  private List<String> countiesOfAgencies() {
    return bank.get("/agencies").findValuesAsText("county");
  }
}
