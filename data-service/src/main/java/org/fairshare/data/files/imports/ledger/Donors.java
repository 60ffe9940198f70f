package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.DONOR;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOURCE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOURCE_NO;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;

/** Tells where the food of a receipt waits: in a county, or at a source. */
final class Donors {
  static final String OPTION = "unknownDonors";

  /** Stands for an empty cell in an answer about places. */
  private static final String BLANK = "blank";

  /** As a meaning: add a source for that donor. */
  private static final String ADD = "add";

  private static final int MOST_KEPT = 20_000;
  private static final String FIX =
      "Add a source for each of them with unknownDonors=add, or give each row a county. Or say"
          + " where all of them give, with unknownDonors=ID of a source or a county; or where one"
          + " does, with "
          + Answers.howToSay(Answers.DONOR, "DONOR", "ID")
          + ". In place of an id, add gives it a source, and skip leaves its rows out.";

  private final ImportJob job;
  private final PlaceLookup counties;
  private final PlaceLookup sources;
  private final NewSources newSources;
  private final Optional<String> forAllUnknown;
  private final UnknownParties unknown = new UnknownParties(Answers.DONOR, "donors");
  private final Map<String, Optional<String>> answers = new HashMap<>();

  Donors(ImportJob job, PlaceLookup counties, PlaceLookup sources, NewSources newSources) {
    this.job = job;
    this.counties = counties;
    this.sources = sources;
    this.newSources = newSources;
    Format<String> place =
        new Format<>(
            text -> Optional.of(text).filter(this::isAnAnswer),
            "Give the id of one of the food bank's sources or counties, add or skip.",
            "");
    forAllUnknown = job.answers().option(OPTION).map(text -> place.read(OPTION, text));
  }

  /** The column that names the row's donor. A name is better than a number. */
  static Field columnOf(Row row) {
    return row.text(DONOR).isEmpty() ? SOURCE_NO : DONOR;
  }

  /** Empty if the row is to be left out, or has now been rejected. */
  Optional<Party> read(Row row) {
    String county = row.text(COUNTY);
    if (county.isEmpty()) {
      return row.text(SOURCE).isEmpty() ? byDonor(row) : atSourceIn(row, SOURCE);
    }
    // A ledger with one column for places has its sources' ids there too.
    if (counties.matches(county, row.text(Columns.STATE)).isEmpty()
        && !sources.matches(county, "").isEmpty()) {
      return atSourceIn(row, COUNTY);
    }
    if (!row.text(SOURCE).isEmpty() && !sources.matches(row.text(SOURCE), "").isEmpty()) {
      row.reject(
          SOURCE,
          "is given beside a county",
          "Keep the one where the donation waits, or leave a column out with "
              + row.howToSkip(SOURCE)
              + ".");
      return Optional.empty();
    }
    return counties.read(row, COUNTY).map(site -> Party.inCounty(site.id()));
  }

  void askAboutUnknown() {
    unknown.ask(job.findings(), FIX);
  }

  private Optional<Party> atSourceIn(Row row, Field field) {
    return sources.read(row, field).map(site -> Party.atSource(site.id()));
  }

  private Optional<Party> byDonor(Row row) {
    Field key = row.text(SOURCE_NO).isEmpty() ? DONOR : SOURCE_NO;
    String donor = row.text(key);
    Optional<String> answer = answerFor(donor);
    if (answer.isPresent() && !asksToAdd(answer.get())) {
      return answer.flatMap(this::withId);
    }
    Optional<Party> found =
        onlySource(donor)
            .or(() -> onlySource(row.text(DONOR)))
            .or(() -> answer.isPresent() ? Optional.empty() : onlySource(BLANK));
    if (found.isPresent()) {
      return found;
    }
    if (donor.isEmpty()) {
      row.reject(
          COUNTY,
          "is blank",
          "Fill it in, or name the source of all such rows with "
              + Answers.howToSay(Answers.PLACE, BLANK, "SOURCE_ID")
              + ".");
    } else if (answer.isPresent() || forAllUnknown.isPresent()) {
      return settle(row, donor, answer.or(() -> forAllUnknown).orElseThrow());
    } else {
      unknown.meet(donor, key.equals(DONOR) ? "" : row.text(DONOR));
      row.rejectWithOthers(key, "is not a known donor", FIX);
    }
    return Optional.empty();
  }

  /** The answer is remembered as an id, so that it lapses if its source is taken out again. */
  private Optional<Party> settle(Row row, String donor, String answer) {
    String id = answer;
    if (asksToAdd(answer)) {
      Field column = columnOf(row);
      if (Format.TEXT.parser().apply(row.text(column)).isEmpty()) {
        row.reject(column, "is not a valid name", Format.TEXT.advice());
        return Optional.empty();
      }
      id = newSources.add(row, row.text(SOURCE_NO), row.text(column));
    }
    job.answers().learn(Answers.DONOR, donor, id);
    answers.remove(donor);
    return withId(id);
  }

  /** A place may have the id "add". */
  private boolean asksToAdd(String answer) {
    return answer.equals(ADD) && withId(answer).isEmpty();
  }

  private boolean isAnAnswer(String text) {
    return text.equals(Answers.SKIP) || text.equals(ADD) || withId(text).isPresent();
  }

  /** An answer that names a place which is gone is no answer. */
  private Optional<String> answerFor(String donor) {
    if (answers.size() > MOST_KEPT) {
      answers.clear();
    }
    return answers.computeIfAbsent(
        donor, unused -> job.answers().meaningOf(Answers.DONOR, donor).filter(this::isAnAnswer));
  }

  private Optional<Party> onlySource(String text) {
    List<Site> fitting = text.isEmpty() ? List.of() : sources.matches(text, "");
    return fitting.size() == 1
        ? Optional.of(Party.atSource(fitting.get(0).id()))
        : Optional.empty();
  }

  private Optional<Party> withId(String id) {
    if (newSources.has(id)) {
      return Optional.of(Party.atSource(id));
    }
    return sources
        .withId(id)
        .map(site -> Party.atSource(id))
        .or(() -> counties.withId(id).map(site -> Party.inCounty(id)));
  }
}
