package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Columns.COUNTY_NAME;
import static org.fairshare.tables.reading.Columns.FIPS;
import static org.fairshare.tables.reading.Columns.STATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.atlas.RetiredCounty;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.atlas.ZipCodes;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Row;

/** Checks the codes of a file about many counties: against their own rows, and taken together. */
final class CountyCodes {
  private static final int MOST_KEPT = 100;

  private record Unreadable(Row row, Field key) {}

  private final List<Unreadable> unreadable = new ArrayList<>();
  private int counties;
  private int zipCodes;
  private String aZipCode = "";

  void observe(String text) {
    UsCounty.fipsIn(text)
        .ifPresent(
            code -> {
              if (UsAtlas.county(code).isPresent()) {
                counties++;
              } else if (ZipCodes.centerOf(code).isPresent()) {
                zipCodes++;
                aZipCode = code;
              }
            });
  }

  /** Rejects a row whose state or name is another county's than its code's. */
  static void holdAgainstItsRow(Row row, Field key, Site coded) {
    Optional<UsCounty> county =
        UsAtlas.county(coded.id()).filter(unused -> !key.equals(COUNTY_NAME));
    if (county.isPresent()) {
      String state = county.get().state();
      List<Site> named = PlaceIndex.unitedStates().find(row.text(COUNTY_NAME), state);
      boolean isOtherState =
          UsAtlas.state(row.text(STATE)).filter(other -> !other.equals(state)).isPresent();
      if (isOtherState || (!named.isEmpty() && !isAmong(coded.id(), named))) {
        Field beside = isOtherState ? STATE : COUNTY_NAME;
        row.reject(
            key,
            "is the code of %s, %s, but the row says %s"
                .formatted(county.get().name(), state, Problem.shortened(row.text(beside))),
            "Correct whichever is wrong, or go by the code with " + row.howToSkip(beside) + ".");
      }
    }
  }

  /** A county that was only renamed is the same under either code. */
  static boolean isAmong(String fips, List<Site> counties) {
    String otherCode = RetiredCounty.otherCodeOf(fips).orElse(fips);
    return counties.stream().map(Site::id).anyMatch(id -> id.equals(fips) || id.equals(otherCode));
  }

  /** Hears of a row that has a figure, and a key that could name no county. */
  void keepUnreadable(Row row, Field key) {
    boolean isASum =
        UsAtlas.state(row.text(key)).isPresent()
            || row.text(key).matches("(?i)united states|u\\.?s\\.?a?\\.?");
    if (!isASum && !row.isRejected() && unreadable.size() < MOST_KEPT) {
      unreadable.add(new Unreadable(row, key));
    }
  }

  /** An unreadable code is a problem if it could be that of a county which the file then lacks. */
  void finish(Findings findings, boolean lacksACounty) {
    if (zipCodes > 0 && zipCodes >= counties) {
      findings.problem(
          "seems to list ZIP codes and not counties: "
              + aZipCode
              + " is one, and some others would pass for counties",
          "Bring a file with a row for each county, or take out the rows that are not counties.");
    }
    for (Unreadable each : unreadable) {
      String fix =
          each.row.text(each.key).isEmpty()
              ? "Fill it in."
              : "Correct it, or say which county it is with "
                  + Answers.howToSay(
                      Answers.PLACE, Problem.shortened(each.row.text(each.key)), "ID")
                  + ".";
      if (lacksACounty && each.key.equals(FIPS) && each.row.text(FIPS).matches(".*\\d.*")) {
        findings.count(Findings.Count.SKIPPED, -1);
        findings.count(Findings.Count.REJECTED, 1);
        each.row.reject(each.key, "is not the code of a county", fix);
      } else {
        each.row.doubt(each.key, "names no county, so its row is left out", fix);
      }
    }
  }
}
