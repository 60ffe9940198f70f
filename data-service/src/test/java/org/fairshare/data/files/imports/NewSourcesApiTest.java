package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;
import static org.fairshare.testing.api.Triangle.entries;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A ledger can add a source for a donor that is not on record. */
@QuarkusTest
class NewSourcesApiTest extends DataServiceTest {
  private static final String LEDGER =
      """
      Date,Source No.,Donor,Branch,Food Type,Pounds
      2020-09-01,V1,Acme Foods,raleigh,dry,10
      2020-09-02,v1,Acme Foods,raleigh,dry,20
      2020-09-02,,Bolt & Co,,dry,30
      2020-09-03,durham,Durham Mills,durham,dry,40
      """;

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Triangle.bank(api());
  }

  @Test
  void eachUnknownDonorGetsASourceThatGoesWithItsImport() {
    assertThat(bank.upload(422, "donations", LEDGER).at("/errors/0/fix").asText())
        .contains("unknownDonors=add");
    JsonNode preview = bank.upload(200, "donations", LEDGER, "unknownDonors=add", "dryRun=true");
    assertThat(bank.get("/sources").findValuesAsText("id")).isEmpty();

    JsonNode report = bank.upload(200, "donations", LEDGER, "unknownDonors=add");

    assertThat(preview.at("/changes/0/name").asText()).isEqualTo("Acme Foods");
    assertThat(entries(bank, "donations"))
        .isEqualTo(
            "09-01 V1 dry 10, 09-02 V1 dry 20, 09-02 bolt-and-co dry 30, 09-03 durham-mills dry"
                + " 40");
    assertThat(bank.get("/sources/V1").get("name").asText()).isEqualTo("Acme Foods");
    assertThat(bank.get("/sources/V1").get("latitude"))
        .isNotNull()
        .isEqualTo(bank.get("/branches/raleigh").get("latitude"));
    assertThat(counts(bank.upload(200, "donations", LEDGER))).isEqualTo("unchanged 4");
    bank.undo(200, report);
    assertThat(bank.get("/sources").findValuesAsText("id")).isEmpty();
    bank.upload(422, "donations", LEDGER);
  }

  @Test
  void oneDonorGetsASourceAndTheOthersACounty() {
    bank.upload(200, "donations", LEDGER, "donor=V1:add", "unknownDonors=37183");
    bank.upload(200, "donations", LEDGER, "donor=V1:add");

    assertThat(bank.get("/sources").findValuesAsText("id")).containsExactly("V1");
    assertThat(entries(bank, "donations"))
        .isEqualTo("09-01 V1 dry 10, 09-02 37183 dry 30, 09-02 V1 dry 20, 09-03 37183 dry 40");
  }

  @Test
  void moreDonorsThanAPlanCanHaveAreRefused() {
    String many =
        IntStream.rangeClosed(0, 500)
            .mapToObj("2020-09-01,V%d,dry,1"::formatted)
            .collect(Collectors.joining("\n", "Date,Donor,Food Type,Pounds\n", ""));

    assertThat(bank.upload(413, "donations", many, "unknownDonors=add").get("detail").asText())
        .contains("500 sources");
  }
}
