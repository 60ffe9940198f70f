package org.fairshare.data.files.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.SharedFiles;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LikelyKindsApiTest extends DataServiceTest {
  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank();
  }

  private List<String> kindsOf(byte[] file) {
    return bank.upload(200, "likely-kinds", file)
        .get("kinds")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  @Test
  void eachTemplateIsTakenForItsKindOrLeftOpen() {
    Map<String, List<String>> likely = new TreeMap<>();
    for (String kind :
        "counties need branches sources agencies distances donations distributions stock adjustments transfers ledger settings trucks donors holidays hours overrides"
            .split(" ", -1)) {
      likely.put(kind, kindsOf(bank.request().get("/imports/" + kind + "/template").asByteArray()));
    }

    assertThat(likely).allSatisfy((kind, kinds) -> assertThat(kinds).as(kind).contains(kind));
  }

  @ParameterizedTest
  @CsvSource({
    "fbcenc-agencies.csv, agencies",
    "pittsburgh-sites.xlsx, agencies",
    "MMG2024_2019-2022.xlsx, need",
    "est16all.xls, need",
    "PovertyEstimates_2018.csv, need",
    "2024_Gaz_counties_national.txt, centroids"
  })
  void aRealFileIsKnownByItsHeaders(String file, String kind) throws IOException {
    assertThat(kindsOf(Files.readAllBytes(SharedFiles.named("public-data/" + file))))
        .containsExactly(kind);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Entry No.,Posting Date,Entry Type,Source No.,Location Code,Quantity,Gross Weight,UNC"
            + " Storage Requirement Code",
        "Posting Date,Entry Type,County,Branch,Storage Type,Heft"
      })
  void anEntryTypeMakesALedgerEvenIfAnotherColumnIsNotKnown(String header) {
    assertThat(kindsOf((header + "\n").getBytes(UTF_8))).containsExactly("ledger");
  }

  @Test
  void headersThatSuitSeveralKindsOrNoneAreNotGuessedAt() {
    assertThat(kindsOf("Date,County,Food Type,Pounds\n".getBytes(UTF_8)))
        .contains("donations", "distributions");
    assertThat(kindsOf("Apples,Pears\n1,2\n".getBytes(UTF_8))).isEmpty();
    assertThat(bank.get("/imports").get("total").asInt()).isZero();
  }

  @Test
  void overridesAndShipmentsAreToldApart() {
    assertThat(kindsOf("Agency,Kind,Food Type,Month,Pounds\n".getBytes(UTF_8)))
        .containsExactly("overrides");
    assertThat(kindsOf("Date,Kind,Agency,Food Type,Pounds,Reason\n".getBytes(UTF_8)))
        .doesNotContain("overrides");
    assertThat(kindsOf("Month,Agency,Food Type,Pounds,Reason\n".getBytes(UTF_8)))
        .doesNotContain("overrides");
  }

  @Test
  void aDonorBesideAnAgencyMakesALedger() {
    assertThat(kindsOf("Date,Type,Agency ID,Donor,Storage,Pounds\n".getBytes(UTF_8)))
        .containsExactly("ledger");
  }

  @Test
  void whatTheFoodBankHasSaidOfAHeaderCounts() {
    byte[] file =
        "Date,Type,County,Storage,Pounds\n2019-03-01,Receipt,Wake,dry,5\n".getBytes(UTF_8);
    assertThat(kindsOf(file)).doesNotContain("ledger");
    bank.upload(200, "counties", "FIPS\n37183\n");

    bank.upload(200, "ledger", file, "column=Type:entryType");

    assertThat(kindsOf(file)).containsExactly("ledger");
  }
}
