package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Imported.counts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An import undoes nobody's work, and shows no viewer a shelter. */
@QuarkusTest
class HandEditsApiTest extends ListsTest {
  private static final String SHELTERS =
      "Id,Name,Address,ZIP,Contact,Confidential\ns,Harbor House,9 Hidden Lane,27511,Desk,%s\n";

  @Test
  void aBlankClearsWhatAFileSetButNotWhatAPersonSet() {
    importAgencies("Id,Name,ZIP,Dry Capacity\na,Alder,27511,900\n");
    byHand(
        "/agencies/a",
        agency -> agency.put("hours", "Tue 9a-1p").withObject("/capacity").put("frozen", 0));

    JsonNode report = importAgencies("Id,ZIP,Dry Capacity,Frozen Capacity,Hours\na,27511,,,\n");

    assertThat(stored("agencies", "capacity/dry", "capacity/frozen", "hours"))
        .containsExactly("- 0.0 Tue 9a-1p");
    assertThat(report.get("changes").findValuesAsText("column")).containsExactly("Dry Capacity");
    assertThat(notesOf(report)).contains("Frozen Capacity of Alder", "Hours of Alder");
  }

  @Test
  void thatHoldsForEveryKindOfRecord() {
    bank.post(201, "/trucks", "{'id': 't', 'branch': 'ral', 'pounds': 900, 'refrigerated': true}");
    byHand("/counties/37183", county -> county.withObject("/capacity").put("dry", 70));

    assertThat(counts(bank.upload(200, "trucks", "Id,Pounds,Refrigerated\nt,900,\n")))
        .isEqualTo("unchanged 1");
    assertThat(counts(bank.upload(200, "counties", "FIPS,Dry Capacity\n37183,\n")))
        .isEqualTo("unchanged 1");
  }

  @Test
  void aCorrectionStaysUntilTheListSaysSomethingNew() {
    String list = "Id,ZIP,People Served,Active\na,27511,%d,yes\n";
    importAgencies(list.formatted(100));
    byHand("/agencies/a", agency -> agency.put("peopleServed", 140).put("active", false));

    assertThat(counts(importAgencies(list.formatted(100)))).isEqualTo("unchanged 1");

    JsonNode newer = importAgencies(list.formatted(180));
    assertThat(stored("agencies", "peopleServed", "active")).containsExactly("180.0 false");
    assertThat(doubtsOf(newer)).singleElement().asString().startsWith("replaces \"140\"");
    importAgencies(list.formatted(100));
    assertThat(stored("agencies", "peopleServed")).containsExactly("100.0");
  }

  @Test
  void anUndoIsNoEditByHandAndBringsOneBack() {
    importAgencies("Id,ZIP,People Served\na,27511,100\n");
    byHand("/agencies/a", agency -> agency.put("minutes", 45));
    bank.undo(200, importAgencies("Id,People Served,Minutes\na,200,10\n"));

    importAgencies("Id,People Served,Minutes\na,200,\n");

    assertThat(stored("agencies", "peopleServed", "minutes")).containsExactly("200.0 45.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Entry No", "Remark"})
  void aCorrectedEntryStaysUntilItsRowSaysSomethingNew(String first) {
    String ledger =
        first
            + """
            ,Date,County,Branch,Food Type,Pounds
            1,2026-03-02,Wake,ral,dry,%s
            2,2026-03-03,Wake,ral,frozen,70
            3,2026-03-04,Wake,ral,dry,80
            """;
    for (String kind : List.of("donations", "distributions")) {
      bank.upload(200, kind, ledger.formatted("5000.5"));
      for (JsonNode entry : bank.get("/" + kind).get("items")) {
        String path = "/" + kind + "/" + entry.get("id").asText();
        if (entry.get("pounds").asInt() == 5000) {
          byHand(path, wrong -> wrong.put("pounds", 50));
          byHand(path, wrong -> wrong.put("pounds", 500));
        } else if (entry.get("pounds").asInt() == 70) {
          byHand(path, wrong -> wrong.put("date", "2026-02-03"));
        }
      }

      JsonNode again = bank.upload(200, kind, ledger.formatted("5000.5"));
      assertThat(counts(again)).isEqualTo("unchanged 3");
      assertThat(notesOf(again)).contains("Kept as corrected", "2 entries");

      assertThat(counts(bank.upload(200, kind, ledger.formatted("510"))))
          .isEqualTo("changed 1, unchanged 2");
      assertThat(stored(kind, "date", "pounds"))
          .containsExactlyInAnyOrder("2026-03-02 510.0", "2026-02-03 70.0", "2026-03-04 80.0");
    }
  }

  @Test
  void aDeletedEntryStaysAwayButTheCopyOfADeletedTypedOneComes() {
    String twice = "Date,County,Food Type,Pounds\n" + "2026-03-02,Wake,dry,60\n".repeat(2);
    bank.upload(200, "donations", twice);
    String typed = "{'date': '2026-03-04', 'county': '37183', 'foodType': 'dry', 'pounds': 900}";
    for (JsonNode entry :
        List.of(bank.get("/donations").at("/items/0"), bank.post(201, "/donations", typed))) {
      bank.request().delete("/donations/" + entry.get("id").asText()).then().statusCode(204);
    }

    JsonNode report = bank.upload(200, "donations", twice + "2026-03-04,Wake,dry,900\n");

    assertThat(notesOf(report)).contains("deleted by hand", "1 entry");
    assertThat(stored("donations", "pounds")).containsExactlyInAnyOrder("60.0", "900.0");
  }

  @Test
  void noFileNoUndoAndNoOmissionMakesAPlacePublic() {
    importAgencies(SHELTERS.formatted("no"));
    JsonNode hiding = importAgencies(SHELTERS.formatted("yes"));

    assertThat(doubtsOf(importAgencies(SHELTERS.formatted("no"))))
        .containsExactly("would make Harbor House public, which no file can");
    bank.undo(200, hiding);
    byHand("/agencies/s", shelter -> shelter.remove("confidential"));
    assertThat(whatAViewerSees()).doesNotContain("Hidden");

    byHand("/agencies/s", shelter -> shelter.put("confidential", false));
    assertThat(whatAViewerSees()).contains("Hidden");
    importAgencies(SHELTERS.formatted("yes"));
    assertThat(whatAViewerSees()).doesNotContain("Hidden");
  }

  @Test
  void noListMakesAPublicTwinOfAShelter() {
    importAgencies(SHELTERS.formatted("yes"));
    byHand("/agencies/s", shelter -> shelter.put("address", "11 Hidden Lane"));

    importAgencies("Name,Address,ZIP,Confidential\nHarbor House,9 Hidden Ln,27511,no\n");
    assertThat(stored("agencies", "id")).containsExactly("s");

    JsonNode twins =
        importAgencies(
            """
            Id,Name,Address,ZIP,Confidential
            t,HH Kitchen,11 Hidden Ln,27511,no
            u,Harbor House,40 Hidden Court,27601,
            v,Open Door,1 Plain Street,27511,no
            """);
    assertThat(doubtsOf(twins)).contains("may be Harbor House, which is confidential");
    assertThat(whatAViewerSees()).contains("Plain Street").doesNotContain("Hidden");
  }

  @Test
  void aShelterThatWasDeletedComesBackConfidential() {
    importAgencies(SHELTERS.formatted("no"));
    byHand("/agencies/s", shelter -> shelter.put("confidential", true));
    bank.request().delete("/agencies/s").then().statusCode(204);

    JsonNode report = importAgencies(SHELTERS.formatted("no"));

    assertThat(doubtsOf(report)).contains("was deleted by hand, and comes back with this file");
    assertThat(whatAViewerSees()).contains("Harbor House").doesNotContain("Hidden");
  }

  @Test
  void aViewersExportErasesNothing() throws IOException {
    importAgencies(SHELTERS.formatted("yes"));
    String export = Imported.export(bank.as("viewer")).get("agencies.csv");

    assertThat(export).doesNotContain("Hidden");
    assertThat(counts(importAgencies(export))).isEqualTo("unchanged 1");
  }

  @Test
  void anImportFromBeforeTrucksHadAStatusCanBeUndone() throws SQLException {
    bank.upload(200, "trucks", "Id,Branch,Pounds\nt,ral,900\n");
    JsonNode report = bank.upload(200, "trucks", "Id,Pounds\nt,950\n");
    inDatabase(
        "update change set before = (before::jsonb - 'active')::text,"
            + " after = (after::jsonb - 'active')::text where bank = ? and kind = 'trucks'",
        bank);

    bank.undo(200, report);

    assertThat(stored("trucks", "pounds", "active")).containsExactly("900.0 true");
  }

  private String whatAViewerSees() {
    return bank.as("viewer").get("/agencies").toString();
  }
}
