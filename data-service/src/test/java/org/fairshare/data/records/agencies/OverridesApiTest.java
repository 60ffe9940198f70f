package org.fairshare.data.records.agencies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a planner says of agencies and branches: overrides, agency types and closures. */
@QuarkusTest
class OverridesApiTest extends DataServiceTest {
  private static final String FLOOR =
      "{'agency': '007', 'kind': 'floor', 'foodType': 'dry', 'pounds': %d}";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
    bank.upload(
        200,
        "agencies",
        """
        Id,Name,County,Dry Capacity,Program Type
        007,Alder Pantry,Wake,500,Pantry
        B2,Birch Kitchen,Wake,,Kitchen
        """);
  }

  private List<String> listed(String query) {
    return bank.get("/overrides" + query)
        .get("items")
        .valueStream()
        .map(
            item ->
                Stream.of("agency", "kind", "foodType", "month", "pounds", "reason")
                    .filter(item::hasNonNull)
                    .map(field -> item.get(field).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private List<String> wrongIn(String body) {
    return bank.post(422, "/overrides", body).findValuesAsText("field");
  }

  private boolean isActive(String branch) {
    return bank.get("/branches/" + branch).required("active").asBoolean();
  }

  @Test
  void aRepeatIsHarmlessAndARivalClashes() {
    JsonNode floor = bank.post(201, "/overrides", FLOOR.formatted(100));
    String path = "/overrides/" + floor.get("id").asText();

    assertThat(floor.has("doubts")).isFalse();
    assertThat(bank.post(201, "/overrides", FLOOR.formatted(100)).get("id"))
        .isEqualTo(floor.get("id"));
    assertThat(bank.post(409, "/overrides", FLOOR.formatted(200)).toString())
        .contains("a dry floor for every month", floor.get("id").asText());
    assertThat(
            bank.put(200, path, ((ObjectNode) floor).put("pounds", 501)).get("doubts").toString())
        .contains("capacity of 500 lb");
    assertThat(Bank.expect(409, bank.request().delete("/agencies/007")).toString())
        .contains("1 of the overrides");
  }

  @Test
  void eachKindHasItsOwnFields() {
    assertThat(wrongIn("{'agency': 'nobody', 'kind': 'floor'}"))
        .containsExactlyInAnyOrder("agency", "foodType", "pounds");
    assertThat(wrongIn("{'agency': 'B2', 'kind': 'fixed', 'foodType': 'dry', 'pounds': 0}"))
        .containsExactlyInAnyOrder("month", "reason");
    assertThat(wrongIn("{'agency': 'B2', 'kind': 'restart', 'foodType': 'dry', 'pounds': 1}"))
        .containsExactlyInAnyOrder("foodType", "pounds");
    assertThat(wrongIn("{'agency': 'B2', 'kind': 'ceiling', 'pounds': 1}")).containsExactly("kind");
    assertThat(
            bank.post(201, "/overrides", "{'agency': 'B2', 'kind': 'restart'}")
                .get("month")
                .asText())
        .isEqualTo(YearMonth.now(ZoneOffset.UTC).toString());
  }

  @Test
  void aFileIsImportedExportedAndUndone() throws IOException {
    JsonNode first =
        bank.upload(
            200,
            "overrides",
            """
            Agency No,Override,Storage,Month,Lbs,Reason
            7,Minimum,Dry,,600,
            Birch Kitchen,fixed,Freezer,Mar-21,0,Its freezer is broken
            b2,Restart,,4/2021,,
            """);
    JsonNode second =
        bank.upload(200, "overrides", "Agency,Food Type,Pounds\n007,dry,50", "every=kind:floor");

    assertThat(first.get("doubts").toString()).contains("capacity of 500 lb");
    assertThat(counts(second)).isEqualTo("changed 1");
    assertThat(listed("?month=2021-03"))
        .containsExactly("007 floor dry 50.0", "B2 fixed frozen 2021-03 0.0 Its freezer is broken");
    assertThat(listed("?agency=B2&month=2021-04")).containsExactly("B2 restart 2021-04");
    assertThat(counts(bank.upload(200, "overrides", Imported.export(bank).get("overrides.csv"))))
        .isEqualTo("unchanged 3");
    bank.undo(200, second);
    assertThat(listed("?agency=007")).containsExactly("007 floor dry 600.0");
    bank.undo(200, first);
    assertThat(listed("")).isEmpty();
  }

  @Test
  void badRowsAreNamed() {
    JsonNode report =
        bank.upload(
            200,
            "overrides",
            """
            Agency,Kind,Food Type,Month,Pounds,Reason
            Z9,floor,dry,,1,
            007,ceiling,dry,,1,
            007,fixed,dry,2021-03,1,
            007,floor,,,1,
            007,floor,dry,March,1,
            B2,floor,dry,,1,
            B2,floor,dry,,2,
            """,
            "dryRun=true");

    assertThat(report.get("problems"))
        .extracting(problem -> problem.get("row") + " " + problem.get("column").asText())
        .containsExactlyInAnyOrder(
            "2 Agency", "3 Kind", "4 Reason", "5 Food Type", "6 Month", "8 Pounds");
  }

  @Test
  void aChangeThatDoesNotKnowTheNewFieldsKeepsThem() {
    bank.upload(200, "branches", "Id,Closed\nwil,x");

    bank.put(200, "/branches/wil", "{'version': 2, 'operatingCost': 9}");
    bank.put(200, "/agencies/007", "{'version': 1, 'county': '37183'}");
    bank.put(200, "/agencies/B2", "{'version': 1, 'county': '37183', 'type': null}");
    bank.upload(200, "branches", "Id,Name,Active,Status\nwil,Port,,Leased");
    bank.upload(200, "agencies", "Id,People Served\n007,40");

    assertThat(isActive("wil")).isFalse();
    assertThat(bank.get("/agencies/007").get("type").asText()).isEqualTo("Pantry");
    assertThat(bank.get("/agencies/B2").hasNonNull("type")).isFalse();
  }

  @Test
  void aChangeThatWasLoggedBeforeBranchesCouldCloseIsUndone() throws Exception {
    JsonNode change = bank.upload(200, "branches", "Id,Operating Cost\nwil,700");
    inDatabase(
        """
        update change set before = (before::jsonb - 'active')::text, after = (after::jsonb - 'active')::text
        where bank = ? and kind = 'branches'
        """,
        bank);

    bank.undo(200, change);

    assertThat(bank.get("/branches/wil").get("operatingCost").asInt()).isEqualTo(500);
    assertThat(isActive("wil")).isTrue();
  }

  @Test
  void theHubIsNeverClosed() {
    String hub = "{'version': 1, 'parameters': {'hub': 'wil'}}";
    bank.upload(200, "branches", "Id,Status\nwil,Closed");
    assertThat(bank.put(422, "/settings", hub).toString()).contains("is closed");
    JsonNode reopening = bank.upload(200, "branches", "Id,Active\nwil,yes");
    bank.put(200, "/settings", hub);

    assertThat(
            List.of(
                bank.put(
                    422, "/branches/wil", "{'version': 3, 'operatingCost': 9, 'active': false}"),
                bank.upload(422, "branches", "Id,Active\nwil,no"),
                bank.undo(409, reopening)))
        .allSatisfy(refusal -> assertThat(refusal.toString()).contains("which is the hub"));
    assertThat(isActive("wil")).isTrue();
  }

  @Test
  void aClosedBranchIsNoDefaultButALedgerMayNameIt() {
    bank.upload(200, "branches", "Id,Active\nral,no");

    assertThat(bank.post(201, "/trucks", "{'id': 'a', 'pounds': 900}").get("branch").asText())
        .isEqualTo("wil");
    assertThat(bank.post(201, "/trucks", "{'id': 'b', 'pounds': 900, 'branch': 'ral'}").toString())
        .contains("will not run");
    bank.upload(
        200, "distributions", "Date,Agency,Branch,Food Type,Pounds\n2016-12-01,B2,ral,dry,7");
  }
}
