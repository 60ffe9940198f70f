package org.fairshare.data.files.imports.records;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyIndex;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.YesOrNo;

/** The cells that the rows of several kinds of record share. */
final class RecordCells {
  private RecordCells() {}

  static void setBranch(Row row, Draft draft, PlaceLookup branches) {
    Field branch = AgencyColumns.BRANCH;
    if (row.has(branch)) {
      draft.set(row, branch, branch.name(), branches.read(row, branch).map(Site::id).orElse(null));
    }
  }

  /** The column that names the row's agency: that of the id, unless only the name is given. */
  static Field agencyColumnOf(Row row, Field id, Field name) {
    return row.has(id) && (!row.text(id).isEmpty() || !row.has(name)) ? id : name;
  }

  /** A column headed "Agency" may hold either ids or names. Empty if the row is now rejected. */
  static Optional<String> agencyIn(Row row, Field key, AgencyIndex index) {
    String text = row.require(key) ? row.serial(key) : "";
    List<Stored<AgencyDetails>> found =
        index.withId(text).isEmpty() ? index.named(text) : index.withId(text);
    if (found.size() != 1) {
      row.reject(
          key,
          found.isEmpty()
              ? "is not a known agency"
              : "could be any of " + found.size() + " agencies",
          "Give the id of one of the food bank's agencies, or import the list of agencies first.");
    }
    return row.isRejected() ? Optional.empty() : Optional.of(found.get(0).id());
  }

  /**
   * Empty if the cell is blank, or has now been rejected. The patterns hold more words for yes and
   * no.
   */
  static Optional<Boolean> flagIn(Row row, Field field, String alsoYes, String alsoNo) {
    Optional<Boolean> flag = YesOrNo.in(row.text(field), alsoYes, alsoNo);
    if (flag.isEmpty() && !row.text(field).isEmpty()) {
      row.reject(
          field,
          "is neither yes nor no",
          "Write yes or no, or leave the column out with " + row.howToSkip(field) + ".");
    }
    return flag;
  }

  /**
   * A known id that a spreadsheet has changed, as 007 to 7, means the known one. Empty if the row
   * is now rejected.
   */
  static Optional<String> idIn(Row row, Field field, Set<String> known) {
    String text = row.require(field) ? row.serial(field) : "";
    if (Format.ID.parser().apply(text).isEmpty()) {
      row.reject(field, "is not a valid id", Format.ID.advice());
      return Optional.empty();
    }
    return known.contains(text)
        ? Optional.of(text)
        : known.stream()
            .filter(id -> AgencyIndex.keyOf(id).equals(AgencyIndex.keyOf(text)))
            .findFirst()
            .or(() -> Optional.of(text));
  }

  /** The items of a cell that has commas or semicolons between them. */
  static List<String> listIn(Row row, Field field) {
    return Pattern.compile("[,;]")
        .splitAsStream(row.text(field))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The county that one item of a list names. Empty if the row is now rejected. */
  static Optional<String> countyIn(Row row, Field field, String item, PlaceLookup counties) {
    List<Site> found = counties.matches(item, "");
    if (found.size() != 1) {
      row.reject(
          field,
          "names \"%s\", which is not exactly one of the food bank's counties"
              .formatted(Problem.shortened(item)),
          "Give the county's id.");
    }
    return found.stream().map(Site::id).findFirst();
  }
}
