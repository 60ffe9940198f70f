package org.fairshare.data.planning.months;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two like counties with one pantry each, which have had 1,000 lb of shared food a month up to May
 * 2020.
 */
@QuarkusTest
class ProgramMonthsApiTest extends DataServiceTest {
  private static final String WAKE = "37183";
  private static final String DURHAM = "37063";
  private static final YearMonth JUNE = YearMonth.of(2020, 6);

  private Bank bank;

  @BeforeEach
  void startInJune() {
    clock.set("2020-06-15T16:00:00Z");
    bank = api().newBank();
    bank.upload(200, "counties", "FIPS,Dry Demand\n37183,10000\n37063,10000");
    bank.upload(200, "branches", "Id,County,Operating Cost\nmain,Wake,1");
    bank.upload(200, "sources", "Id,County\ngift,Wake");
    bank.upload(
        200,
        "agencies",
        "Id,County,People Served,TEFAP\nw,Wake,100,Y\nd,Durham,100,N\nschool,Durham,0,N");
    everyMonth("Receipt,,gift,2000,", "Shipment,w,,1000,", "Shipment,d,,1000,");
  }

  @Test
  void sharedFoodGoesFirstToThoseThatTheProgramsMiss() {
    everyMonth(
        "Receipt,,gift,300,TEFAP",
        "Shipment,w,,300,TEFAP",
        "Receipt,,gift,100,Retail Direct",
        "Shipment,d,,100,Retail Direct",
        "Receipt,,gift,900,Diapers",
        "Shipment,d,,900,Diapers");

    assertThat(shared()).containsExactly(900, 1_100);
    assertThatJson(scenario().get("programs"))
        .isEqualTo("{planned: {'37183': 300.0}, direct: {'37063': 100.0}}");

    bank.put(200, "/programs/tefap", "{'version': 1, 'kind': 'restricted', 'counts': false}");
    assertThat(shared()).containsExactly(1_050, 950);

    bank.put(200, "/programs/tefap", "{'version': 2, 'kind': 'shared'}");
    assertThat(shared()).containsExactly(1_200, 1_100);
  }

  @Test
  void anAgreementForTefapHoldsForUsda() {
    everyMonth("Receipt,,gift,300,USDA", "Shipment,w,,300,USDA");

    assertThatJson(planned()).isEqualTo("{'37183': 300.0}");
  }

  @Test
  void inMidMonthWhatHasGoneOutIsNotPlannedAgain() {
    everyMonth("Receipt,,gift,300,TEFAP", "Shipment,w,,300,TEFAP");
    inMonths(
        JUNE,
        JUNE,
        "Receipt,,gift,300,TEFAP",
        "Shipment,w,,120,TEFAP",
        "Receipt,,gift,2000,",
        "Shipment,w,,500,");

    assertThatJson(planned()).isEqualTo("{'37183': 300.0}");
    assertThat(shared()).containsExactly(350, 1_150);
  }

  @ParameterizedTest
  @CsvSource({"TEFAP, 2000", "Retail Direct, 2300"})
  void aPledgeThatNamesNoProgramArrivesAsAnyFoodThatIsHauled(String program, int shared) {
    bank.put(200, "/settings", "{'version': 1, 'estimateSupply': false}");
    bank.post(
        201,
        "/donations",
        "{'date': '2020-06-12', 'source': 'gift', 'foodType': 'dry', 'pounds': 300, 'status':"
            + " 'pledged'}");

    inMonths(JUNE, JUNE, "Receipt,,gift,2000,", "Receipt,,gift,300," + program);

    assertThat(scenario().at("/nationalSources/0/supply").asInt()).isEqualTo(shared);
  }

  @Test
  void aGiftThatCameOnceIsNotExpectedAgain() {
    inMonths(
        JUNE.minusMonths(2),
        JUNE.minusMonths(2),
        "Receipt,,gift,300,TEFAP",
        "Shipment,w,,300,TEFAP");

    assertThat(scenario().has("programs")).isFalse();
  }

  @Test
  void backpacksWithNoFoodOfTheirOwnArePackedFromTheShared() {
    everyMonth("Receipt,,gift,400,Purchased", "Shipment,school,,400,Backpack");

    assertThatJson(planned()).isEqualTo("{'37063': 400.0}");
    assertThat(shared()).containsExactly(1_200, 800);

    bank.post(
        201,
        "/overrides",
        "{'agency': 'school', 'kind': 'commitment', 'program': 'backpack', 'foodType': 'dry',"
            + " 'pounds': 600}");
    assertThatJson(planned()).isEqualTo("{'37063': 600.0}");
    assertThat(shared()).containsExactly(1_080, 720);
    assertThat(
            bank.post(
                    422,
                    "/overrides",
                    "{'agency': 'w', 'kind': 'commitment', 'program': 'purchased', 'foodType':"
                        + " 'dry', 'pounds': 1}")
                .toString())
        .contains("is not a committed program");
  }

  @Test
  void aStatedCapacityHoldsForAllFoodTogether() {
    everyMonth("Receipt,,gift,300,TEFAP", "Shipment,w,,300,TEFAP");
    bank.upload(200, "agencies", "Id,Dry Capacity\nw,1000");

    assertThat(shared()).containsExactly(700, 1_200);
  }

  @Test
  void aSurgeLiftsTheCeilingsAndThenLeavesNoTrace() {
    bank.post(
        201,
        "/surges",
        "{'counties': ['37183'], 'from': '2020-06-01', 'until': '2020-06-30', 'factor': 2}");
    inMonths(JUNE, JUNE, "Receipt,,gift,2700,");

    assertThat(shared()).containsExactly(1_800, 900);

    inMonths(JUNE, JUNE, "Receipt,,gift,2700,", "Shipment,w,,1800,", "Shipment,d,,900,");
    clock.set("2020-07-02T16:00:00Z");
    bank.change(
        "'outlook': {'expectedSupply': [{'month': '2020-07', 'foodType': 'dry', 'pounds': 1900}]}");
    String outlook = bank.post(202, "/outlooks", "{}").get("id").asText();
    JsonNode wake = bank.get("/outlooks/" + outlook + "/problem").at("/counties/1");
    assertThat(wake.get("pastPounds").asInt()).isEqualTo(7_000);
    assertThat(wake.at("/demand/dry").asInt()).isEqualTo(10_000);
    assertThat(bank.get("/months/2020-07/dry/scenario").at("/counties/1/capacity").asInt())
        .isEqualTo(1_200);
  }

  @Test
  void aSurgeIsCheckedAndComesBackFromItsExport() throws IOException {
    assertThat(
            bank.post(
                    422,
                    "/surges",
                    "{'counties': ['1'], 'from': '2020-06-09', 'until': '2020-06-01', 'factor':"
                        + " 0.5}")
                .get("errors")
                .findValuesAsText("field"))
        .containsExactlyInAnyOrder("counties", "until", "factor");

    bank.upload(200, "surges", "Counties,Start,End,Factor\nWake; Durham,6/1/2020,6/30/2020,1.5");

    assertThat(Imported.counts(bank.upload(200, "surges", Imported.export(bank).get("surges.csv"))))
        .isEqualTo("unchanged 1");
    assertThat(scenario().get("counties").findValuesAsText("demand"))
        .containsExactly("15000.0", "15000.0");
  }

  /** Each row has the entry type, the agency, the source, the pounds and the program. */
  private void everyMonth(String... rows) {
    inMonths(JUNE.minusMonths(6), JUNE.minusMonths(1), rows);
  }

  private void inMonths(YearMonth first, YearMonth last, String... rows) {
    bank.upload(
        200,
        "ledger",
        Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
            .flatMap(
                month ->
                    Stream.of(rows)
                        .map(
                            row ->
                                "%s,%s,main,dry,%s"
                                    .formatted(
                                        (month + row).replace(',', '/'), month.atDay(10), row)))
            .collect(
                Collectors.joining(
                    "\n",
                    "Entry No,Date,Branch,Food Type,Entry Type,Agency,Source,Pounds,Program\n",
                    "")));
  }

  private JsonNode scenario() {
    return bank.get("/months/2020-06/dry/scenario");
  }

  private JsonNode planned() {
    return scenario().at("/programs/planned");
  }

  private List<Integer> shared() {
    JsonNode pounds = scenario().at("/allotment/pounds");
    return List.of(pounds.get(WAKE).asInt(), pounds.get(DURHAM).asInt());
  }
}
