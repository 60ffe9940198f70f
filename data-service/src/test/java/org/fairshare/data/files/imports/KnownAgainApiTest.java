package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** A list that comes again adds no agency twice, and names those that it lacks. */
@QuarkusTest
class KnownAgainApiTest extends ListsTest {
  private static final String HEADER = "Name,Address,Address 2,City,ZIP\n";

  @Test
  void aSecondAddressLineMakesNoSecondAgency() {
    String list =
        HEADER
            + """
            Alder Pantry,12 Fern Way,Suite 3,Cary,27511
            Alder Pantry,12 Fern Way,Suite 9,Cary,27511
            Birch Table,Town Hall,5 Moss Road,Cary,27511
            """;
    importAgencies(list);

    assertThat(counts(importAgencies(list))).isEqualTo("unchanged 3");
  }

  @Test
  void anAddressIsKnownInAnySpelling() {
    importAgencies(
        HEADER
            + """
            Alder Pantry,70 North Heron Highway,,Cary,27511
            ALDER PANTRY,70 N. Heron Hwy.,,CARY,27511
            """);
    JsonNode again =
        importAgencies(HEADER + "\"The Alder Pantry, Inc.\",70 Heron Hwy,Rear door,Cary,27513\n");

    assertThat(counts(again)).isEqualTo("changed 1");
    assertThat(stored("agencies", "id")).containsExactly("alder-pantry");
  }

  @Test
  void anIdIsKnownInAnotherLetterCase() {
    importAgencies("Id,Name,ZIP\nAb1,Alder,27511\nAB1,Alder,27511\n");
    importAgencies("Id,Name,ZIP\nab1,Alder Pantry,27511\n");

    assertThat(stored("agencies", "id", "name")).containsExactly("Ab1 Alder Pantry");
    bank.post(409, "/agencies", "{'id': 'AB1', 'name': 'Alder Pantry', 'zip': '27511'}");
  }

  @Test
  void twoAgenciesWhoseIdsDifferOnlyInLetterCaseStayTwo() {
    importAgencies("Id,Name,ZIP\n001Ab,Alder,27511\n");
    String list = "Id,Name,ZIP\n001AB,Birch,27511\n001Ab,Alder,27511\n";

    assertThat(counts(importAgencies(list))).isEqualTo("added 1, unchanged 1");
    assertThat(counts(importAgencies(list))).isEqualTo("unchanged 2");
  }

  @Test
  void whatAPlannerHasCorrectedIsKnownAgainAndStays() {
    String list = HEADER + "Aldre Pantry,12 Fern Way,,Raleigh,27601\n";
    importAgencies(list);
    byHand(
        "/agencies/aldre-pantry",
        agency ->
            agency
                .put("name", "Alder Pantry")
                .put("address", "800 Moss Road")
                .put("city", "Cary")
                .put("zip", "27511"));

    assertThat(counts(importAgencies(list))).isEqualTo("unchanged 1");
    assertThat(stored("agencies", "name", "address", "zip"))
        .containsExactly("Alder Pantry 800 Moss Road 27511");
  }

  @Test
  void aMoveWithinTheTownIsAChangeButASecondSiteIsNot() {
    importAgencies(HEADER + "Alder Pantry,12 Fern Way,,Cary,27511\n");
    String moved = "Alder Pantry,5 Moss Road,,Cary,27511\n";

    assertThat(counts(importAgencies(HEADER + moved))).isEqualTo("changed 1");
    assertThat(counts(importAgencies(HEADER + "Alder Pantry,9 Reed Lane,,Cary,27511\n" + moved)))
        .isEqualTo("added 1, unchanged 1");
  }

  @Test
  void aListThatGainsIdsAddsNobodyAndItsIdsWorkInALedger() {
    importAgencies("Name,ZIP\nAlder Pantry,27511\n");
    String list = "Id,Name,ZIP\nA-77,Alder Pantry,27511\n";

    assertThat(counts(importAgencies(list))).isEqualTo("unchanged 1");
    assertThat(counts(importAgencies(list.replace("Pantry", "Market")))).isEqualTo("changed 1");
    bank.upload(200, "distributions", "Date,Agency,Food Type,Pounds\n2026-03-02,A-77,dry,50\n");
    assertThat(stored("distributions", "agency")).containsExactly("alder-pantry");
  }

  @Test
  void agenciesThatAListLacksAreNamedAndClosedOnlyIfAsked() {
    importAgencies("Id,Name,ZIP\na,Alder,27511\nb,Birch,27511\nc,Cedar,27511\n");
    String newer = "Id,Name,ZIP\na,Alder,27511\n";

    JsonNode unasked = importAgencies(newer);
    assertThat(unasked.get("missingAgencies").findValuesAsText("name"))
        .containsExactly("Birch", "Cedar");
    assertThat(notesOf(unasked)).contains("Birch (b)", "closeAgencies=all");
    importAgencies(newer, "closeAgencies=all", "dryRun=true");
    assertThat(stored("agencies", "active")).containsOnly("true");

    JsonNode one = importAgencies(newer, "closeAgencies=a,c");
    assertThat(one.get("missingAgencies").findValuesAsText("id")).containsExactly("b");
    JsonNode all = importAgencies(newer, "closeAgencies=all");
    assertThat(stored("agencies", "active")).containsExactly("true", "false", "false");
    bank.undo(200, all);
    assertThat(stored("agencies", "active")).containsExactly("true", "true", "false");
    assertThat(bank.upload(422, "agencies", newer, "closeAgencies=zz").toString()).contains("zz");
  }

  @Test
  void aNewAgencyLikeAMissingOneIsPointedOut() {
    importAgencies("Id,Name,ZIP\na,Alder,27511\n");

    assertThat(doubtsOf(importAgencies("Id,Name,ZIP\nz,Alder,27511\n")))
        .containsExactly(
            "is new, but has the name or the place of Alder (a), which the list lacks");
  }
}
