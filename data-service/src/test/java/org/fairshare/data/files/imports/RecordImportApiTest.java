package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.testing.api.Imported.counts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RecordImportApiTest extends DataServiceTest {
  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank();
  }

  @Test
  void aUsCountyNeedsNoCoordinates() {
    JsonNode wake = bank.post(201, "/counties", "{'id': '37183'}");

    assertThat(wake.get("name").asText()).isEqualTo("Wake");
    assertThat(wake.get("latitude").asDouble()).isCloseTo(35.79, within(0.02));
    assertThat(
            bank.post(201, "/counties", "{'name': 'Dona Ana', 'state': 'NM'}").get("id").asText())
        .isEqualTo("35013");
    assertThat(
            bank.post(422, "/counties", "{'name': 'Richmond', 'state': 'VA'}")
                .get("detail")
                .asText())
        .contains("51159", "51760");
    assertThat(bank.post(422, "/counties", "{'id': '37999'}").get("detail").asText())
        .contains("not the FIPS code");
  }

  @Test
  void aNameInTwoStatesIsAQuestion() {
    assertThat(bank.upload(422, "counties", "County\nWake\nBrunswick").get("detail").asText())
        .contains("row 3", "Brunswick, NC (37019) or Brunswick, VA (51025)");

    bank.upload(
        200, "counties", "County,State\nWake,NC\nBRUNSWICK,North Carolina\nSaint Louis County,MO");

    assertThat(bank.get("/counties").findValuesAsText("id"))
        .containsExactly("29189", "37019", "37183");
  }

  @Test
  void aChangeIsShownByColumnKeepsOtherFiguresAndCanBeUndone() {
    JsonNode first =
        bank.upload(
            200, "counties", "FIPS,Dry Capacity,Frozen Capacity\n37183,100,50\n37129,200,60");
    String update = "FIPS,Dry Capacity\n37183,150\n37129,200\n37019,10";

    JsonNode preview = bank.upload(200, "counties", update, "dryRun=true");
    assertThat(bank.get("/counties").get("total").asInt()).isEqualTo(2);
    JsonNode second = bank.upload(200, "counties", update);

    assertThat(counts(preview)).isEqualTo("added 1, changed 1, unchanged 1");
    assertThat(preview.at("/changes/0").valueStream().map(JsonNode::asText))
        .containsExactly("CHANGE", "2", "37183", "Wake", "Dry Capacity", "100", "150");
    assertThat(bank.get("/counties/37183").get("capacity").valueStream().map(JsonNode::asInt))
        .containsExactlyInAnyOrder(150, 50);
    assertThat(Bank.codeOf(bank.undo(409, first))).isEqualTo("CANNOT_UNDO");
    bank.undo(200, second);
    assertThat(bank.get("/counties").findValuesAsText("dry")).containsExactly("200.0", "100.0");
    bank.undo(200, first);
    assertThat(bank.get("/counties").get("items")).isEmpty();
  }

  @Test
  void everyBadCellIsNamedAndNothingIsStored() {
    JsonNode refusal =
        bank.upload(
            422,
            "counties",
            """
            FIPS,County,Dry Capacity
            37183,,-5
            37999,,1
            37129,Wake,1
            37019,,1
            37019,,2
            37031,,1
            """);

    assertThat(refusal.findValuesAsText("field"))
        .containsExactlyInAnyOrder(
            "row 2, column Dry Capacity",
            "row 3, column FIPS",
            "row 4, column County",
            "row 6, column Dry Capacity");
    assertThat(bank.get("/counties").get("items")).isEmpty();
  }

  @Test
  void aFaultInTheFleetNamesItsOwnRow() {
    JsonNode refusal =
        bank.upload(
            422,
            "settings",
            """
            Setting,Value
            mealCost,3
            parameters.fleet,"[{""id"":""van"",""capacity"":-1,""costPerMile"":1}]"
            """);

    assertThat(refusal.findValuesAsText("field")).containsExactly("row 3, column Value");
  }

  @Test
  void aRemarkBelowTheTableIsNoPlace() {
    assertThat(
            bank.upload(422, "sources", "Id,Name\nusda,USDA\nChecked by the office")
                .get("detail")
                .asText())
        .contains("row 3", "like a remark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "counties",
        "centroids",
        "need",
        "poverty",
        "branches",
        "sources",
        "distances",
        "donations",
        "distributions",
        "stock",
        "ledger",
        "settings"
      })
  void eachTemplateIsUnderstoodInFull(String kind) {
    bank.post(201, "/counties", "{'id': '37183'}");
    String template = bank.request().get("/imports/" + kind + "/template").asString();

    JsonNode columns = bank.upload(200, kind, template).get("columns");

    assertThat(columns)
        .hasSize(template.split(",", -1).length)
        .allMatch(column -> column.has("field"));
  }

  @Test
  void anExportImportsAgainAndIsSafeToOpen() throws IOException {
    Bank full = Imported.bankWithPlaces(api());
    full.post(
        201,
        "/counties",
        "{'id': '@city', 'name': '=1+1, Doña', 'latitude': -1.125, 'longitude': 2, 'poverty':"
            + " {'2016': 5}, 'foodInsecurity': {'2022': 7}, 'demand': {'dry': 1.234}}");
    full.put(
        200,
        "/settings",
        "{'version': 1, 'parameters': {'hub': 'ral', 'exemptFullCounties': true},"
            + " 'shares': {'dry': 0.5, 'produce': 0},"
            + " 'estimateSupply': false, 'timeZone': 'America/Chicago',"
            + " 'needMeasure': 'foodInsecurity', 'capacityHeadroom': 0.2}");
    full.upload(200, "distances", "From,To,Distance (km)\nusda,Raleigh,1000");
    full.upload(200, "stock", "Date,Branch,Food Type,Pounds\n2016-12-01,ral,dry,10");
    full.upload(
        200,
        "donations",
        """
        Date,County,Source,Food Type,Pounds,Status,Donor,Entry No
        2016-12-01,@city,,dry,-1.5,pledged,-2+3,A1
        2016-12-01,,usda,dry,9,,,
        """);
    full.upload(200, "programs", "Id,Name,Kind,County Shares\ntefap,=TEFAP,restricted,Wake: 100");
    full.upload(
        200,
        "distributions",
        "Date,County,Food Type,Pounds,Branch,Program\n2016-12-01,1001,dry,7,wil,tefap");
    full.post(
        201,
        "/agencies",
        "{'id': '007', 'name': '+Pantry', 'zip': '02108', 'peopleServed': 9, 'capacity': {'frozen':"
            + " 0}, 'receives': 'pickup', 'visitsPerMonth': 2, 'minutes': 20, 'hours': 'M 9-5',"
            + " 'branch': 'ral', 'address': '1 Made-up Way', 'city': 'Boston', 'confidential':"
            + " true}");
    full.upload(200, "distributions", "Date,Agency,Food Type,Pounds\n2016-12-02,007,dry,8");
    full.upload(200, "agencies", "Id,County,Latitude,Longitude,Active\n007,Wake,35.78,-78.64,no");
    full.upload(200, "adjustments", "Date,Food Type,Pounds\n2016-12-02,dry,-3");
    full.upload(200, "transfers", "Date,From,To,Food Type,Pounds\n2016-12-02,ral,wil,dry,4");
    full.upload(
        200,
        "trucks",
        "Id,Branch,Pounds,Pallets,Hours,Out From\n07,ral,9000,8,Mon-Thu 7a-5p,2016-12-05");
    full.upload(
        200,
        "donors",
        "Name,ZIP,Days,Usual Pounds,Cold,Contact\n-Shop,02108,Fri,90,no,+1 555 0100");
    full.upload(200, "holidays", "Date,Name\n2016-12-26,=Closed");
    full.upload(200, "agencies", "Id,Agency Type\n007,Pantry");
    full.upload(200, "branches", "Id,Active\nwil,no");
    full.upload(200, "agencies", "Id,TEFAP\n007,yes");
    full.upload(
        200, "surges", "Counties,From,Until,Factor,Name\nWake,2016-12-01,2016-12-09,2,@Storm");
    full.upload(
        200,
        "overrides",
        """
        Agency,Kind,Food Type,Month,Pounds,Reason
        007,floor,dry,,1.234,
        007,fixed,frozen,2016-12,0,=Repairs
        007,restart,,2017-01,,
        """);
    Map<String, String> exported = Imported.export(full);

    exported.keySet().stream()
        .filter(name -> !name.contains("/"))
        .forEach(name -> bank.upload(200, name.replace(".csv", ""), exported.get(name)));

    assertThat(exported.get("counties.csv")).contains("'@city,\"'=1+1, Doña\",-1.125");
    assertThat(exported.get("distances.csv")).contains("621.3712");
    assertThat(exported.get("history/changes.csv")).contains("America/Chicago");
    assertThat(bank.get("/counties/@city").get("name").asText()).isEqualTo("=1+1, Doña");
    Map<String, String> again = Imported.export(bank);
    Stream.of(exported, again)
        .forEach(files -> files.keySet().removeIf(name -> name.contains("/")));
    assertThat(again)
        .hasSize(19)
        .isEqualTo(exported)
        .allSatisfy((name, text) -> assertThat(text.lines()).hasSizeGreaterThan(1));
  }
}
