package org.fairshare.data.files.imports;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ProgramImportApiTest extends DataServiceTest {
  private static final String HEADER = "Date,Entry Type,County,Food Type,Pounds";

  private Bank bank;

  @BeforeEach
  void createABank() {
    bank = Imported.bankWithPlaces(api());
  }

  @ParameterizedTest
  @CsvSource({
    "TEFAP, Food, tefap, restricted",
    "USDA Bonus, Food, usda bonus, restricted",
    "USDA-CSFP, , usda-csfp, committed",
    "BackPack, Cereal, backpack, committed",
    "RETAIL-DIRECT, Produce, retail-direct, direct",
    "Agency Direct, , agency direct, direct",
    "DONATED, NON-FOOD, non-food, excluded",
    "TEFAP, Diapers, diapers, excluded",
    "Purchased, Food, purchased, shared"
  })
  void aWellKnownCodeNeedsNoQuestion(String source, String category, String id, String kind) {
    bank.upload(
        200,
        "ledger",
        HEADER
            + ",Product Source,Product Category\n2020-06-01,Shipment,Wake,dry,5,%s,%s"
                .formatted(source, requireNonNullElse(category, "")));

    assertThat(programsOfTheEntries()).containsExactly(id);
    assertThat(bank.get("/programs").findValuesAsText("kind")).containsExactly(kind);
  }

  @Test
  void donatedFoodNeedsNoProgram() {
    bank.upload(200, "ledger", ledger("DONATED", ""));

    assertThat(programsOfTheEntries()).containsExactly("", "");
    assertThat(bank.get("/programs").get("items")).isEmpty();
  }

  @Test
  void otherCodesAreAskedAboutTogether() {
    String file = ledger("Grant 7", "LFPA", "Grant 7", "OLD", "Gov");
    bank.post(201, "/programs", "{'id': 'tefap', 'kind': 'restricted'}");

    JsonNode asked = bank.upload(200, "ledger", file, "dryRun=true");
    bank.upload(
        200,
        "ledger",
        file,
        "program=grant 7:restricted",
        "program=OLD:skip",
        "program=Gov:tefap",
        "unknownPrograms=shared");

    assertThat(asked.get("problems")).hasSize(1);
    assertThat(asked.at("/unknown/program").findValuesAsText("text"))
        .containsExactly("Grant 7", "LFPA", "OLD", "Gov");
    assertThat(programsOfTheEntries()).containsExactly("grant 7", "grant 7", "lfpa", "tefap");
    assertThat(counts(bank.upload(200, "ledger", file))).isEqualTo("unchanged 4, skipped 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Memo", "Entry No"})
  void aStoredLedgerGainsItsProgramsAndLosesThemOnlyByAnUndo(String lastHeader) {
    String before =
        HEADER
            + ","
            + lastHeader
            + "\n2020-06-01,Shipment,Wake,dry,5,1\n2020-06-01,Shipment,Wake,dry,5,2";
    String after =
        before
            .replace(lastHeader, lastHeader + ",Program")
            .replace("5,1", "5,1,Donated")
            .replace("5,2", "5,2,TEFAP");
    bank.upload(200, "ledger", before);

    JsonNode again = bank.upload(200, "ledger", after, "overlap=add");

    assertThat(counts(again)).isEqualTo("changed 1, unchanged 1");
    assertThat(counts(bank.upload(200, "ledger", before))).isEqualTo("unchanged 2");
    assertThat(programsOfTheEntries()).containsExactly("", "tefap");
    bank.undo(200, again);
    assertThat(programsOfTheEntries()).containsExactly("", "");
    assertThat(bank.get("/programs").get("items")).isEmpty();
  }

  @Test
  void aCorrectionWithNoColumnForProgramsKeepsTheEntrysOwn() {
    bank.upload(
        200, "ledger", HEADER + ",Entry No,Program\n2020-06-01,Shipment,Wake,dry,5,1,TEFAP");

    bank.upload(200, "ledger", HEADER + ",Entry No\n2020-06-01,Shipment,Wake,dry,6,1");

    assertThat(Imported.entries(bank, "distributions")).containsExactly("2020-06-01 37183 dry 6.0");
    assertThat(programsOfTheEntries()).containsExactly("tefap");
  }

  @Test
  void oneProgramsFileSaysNothingOfAnothers() {
    String file = HEADER + "\n2020-06-01,Shipment,Wake,dry,5";
    bank.upload(200, "ledger", file, "every=program:TEFAP");

    assertThat(counts(bank.upload(200, "ledger", file, "every=program:CSFP"))).isEqualTo("added 1");
  }

  @Test
  void aColumnNamedForAProgramSaysWhoIsInIt() {
    bank.post(201, "/programs", "{'id': 'g7', 'name': 'Farm Grant', 'kind': 'restricted'}");

    bank.upload(
        200, "agencies", "Id,County,TEFAP,CSFP Site,Farm Grant\na,Wake,Y,N,x\nb,Wake,,yes,");
    assertThat(agreementsOf("a")).containsExactly("g7", "tefap");
    assertThat(agreementsOf("b")).containsExactly("csfp");

    bank.upload(200, "agencies", "Id,TEFAP\na,N\nb,Y");
    assertThat(agreementsOf("a")).containsExactly("g7");
    assertThat(agreementsOf("b")).containsExactly("csfp", "tefap");
    assertThat(bank.upload(422, "agencies", "Id,TEFAP\na,Pending").toString())
        .contains("Pending", "neither yes nor no");
    assertThat(Bank.codeOf(Bank.expect(409, bank.request().delete("/programs/g7"))))
        .isEqualTo("IN_USE");
  }

  @Test
  void anAgreementThatAPersonHasEndedStaysEndedWhileOthersChange() {
    bank.upload(200, "agencies", "Id,County,TEFAP,CSFP\na,Wake,Y,N");
    bank.put(200, "/agencies/a", "{'version': 1, 'county': '37183', 'programs': []}");

    JsonNode report = bank.upload(200, "agencies", "Id,County,TEFAP,CSFP\na,Wake,Y,Y");

    assertThat(report.get("notes").toString())
        .contains("Kept as set by hand", "tefap among the programs of a");
    assertThat(counts(bank.upload(200, "agencies", "Id,County,TEFAP,CSFP\na,Wake,Y,Y")))
        .isEqualTo("unchanged 1");
    assertThat(agreementsOf("a")).containsExactly("csfp");
  }

  @Test
  void aChangeThatKnowsNoProgramsKeepsThem() {
    bank.post(201, "/agencies", "{'id': 'a', 'county': '37183', 'programs': ['tefap']}");

    bank.put(200, "/agencies/a", "{'version': 1, 'county': '37183', 'name': 'Alder'}");

    assertThat(agreementsOf("a")).containsExactly("tefap");
    assertThat(
            bank.put(422, "/agencies/a", "{'version': 2, 'county': '37183', 'programs': ['tefpa']}")
                .toString())
        .contains("tefpa", "is not among");
  }

  @Test
  void anExportBringsThemAllBack() throws IOException {
    bank.post(
        201,
        "/programs",
        "{'id': 'g7', 'name': 'Farm Grant', 'kind': 'restricted', 'counts': false, 'countyShares':"
            + " {'37183': 62.5, '37129': 37.5}}");
    bank.upload(200, "agencies", "Id,County,Programs\na,Wake,Farm Grant; TEFAP");
    bank.upload(200, "ledger", ledger("Farm Grant", "", "CSFP"));
    Map<String, String> export = Imported.export(bank);
    Bank other = Imported.bankWithPlaces(api());

    for (String kind : List.of("programs", "agencies", "distributions")) {
      other.upload(200, kind, export.get(kind + ".csv"));
      assertThat(Imported.export(other).get(kind + ".csv")).isEqualTo(export.get(kind + ".csv"));
    }
    assertThat(export.get("programs.csv"))
        .contains("g7,Farm Grant,restricted,false,37129: 37.5; 37183: 62.5");
    assertThat(export.get("agencies.csv")).contains("g7; tefap");
  }

  private static String ledger(String... codes) {
    return IntStream.range(0, codes.length)
        .mapToObj(i -> "2020-06-0%d,Shipment,Wake,dry,5,%s".formatted(i + 1, codes[i]))
        .collect(Collectors.joining("\n", HEADER + ",Program\n", ""));
  }

  private List<String> programsOfTheEntries() {
    return bank.get("/distributions")
        .get("items")
        .valueStream()
        .map(entry -> entry.path("program").asText())
        .sorted()
        .toList();
  }

  private List<String> agreementsOf(String agency) {
    return bank.get("/agencies/" + agency)
        .path("programs")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }
}
