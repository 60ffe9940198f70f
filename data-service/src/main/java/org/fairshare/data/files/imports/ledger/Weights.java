package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerColumns.POUNDS;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.QUANTITY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOME_UNIT;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.UNIT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.Unclear;
import org.fairshare.tables.values.Unit;

/** Reads a row's weight in pounds. A unit in a cell is applied only if it is the weight's own. */
final class Weights {
  private static final Pattern OF_A_QUANTITY = Pattern.compile("(qty|quantity|amount|count).*");
  private static final Pattern PACK =
      Pattern.compile("(?i).*\\d.*|cs|cases?|ea|each|box(es)?|bags?|pallets?");
  private static final Pattern POUNDS_TOO = Pattern.compile("(?i)#|lb[rm]");

  /** What the column of units describes. */
  private enum Subject {
    WEIGHT,
    SOMETHING_ELSE,
    UNCLEAR
  }

  private final ImportJob job;
  private final Map<String, Optional<Unit>> units = new HashMap<>();
  private final Map<String, Subject> subjects = new HashMap<>();

  Weights(ImportJob job) {
    this.job = job;
  }

  /** Empty if the row has now been rejected. */
  Optional<Double> read(Row row) {
    Field column = row.has(UNIT) ? UNIT : SOME_UNIT;
    try {
      Optional<Unit> unit = row.text(column).isEmpty() ? Optional.empty() : unitOf(row, column);
      Optional<Double> pounds =
          row.require(POUNDS) && unit.isPresent()
              ? row.number(POUNDS, unit.get())
              : row.number(POUNDS);
      if (pounds.isPresent() && Math.abs(pounds.get()) > Range.POUNDS.most()) {
        row.reject(
            POUNDS, "is out of range", "Give " + Figures.pounds(Range.POUNDS.most()) + " at most.");
      }
      return pounds;
    } catch (Unclear unclear) {
      return row.reject(column, unclear);
    }
  }

  private Optional<Unit> unitOf(Row row, Field column) throws Unclear {
    String key = row.headerOf(POUNDS) + "\n" + row.headerOf(column) + "\n" + row.text(column);
    if (!units.containsKey(key)) {
      if (units.size() > Findings.MOST_LISTED) {
        units.clear();
      }
      units.put(key, decide(row, column));
    }
    return units.getOrDefault(key, Optional.empty());
  }

  private Optional<Unit> decide(Row row, Field column) throws Unclear {
    String text = row.text(column);
    if (Unit.namedIn(row.headerOf(POUNDS)).isPresent() || isPounds(text)) {
      return Optional.empty();
    }
    boolean isAQuantity = OF_A_QUANTITY.matcher(PlaceNames.key(row.headerOf(POUNDS))).matches();
    boolean isItsOwn = isAQuantity || column.equals(UNIT);
    if (!isAWeight(text)) {
      // A weight is in pounds whatever the pack, but a quantity of cases is no weight.
      if (isAQuantity || (isItsOwn && !PACK.matcher(text).matches())) {
        throw new Unclear(
            "is not a unit of weight",
            "Give the row's weight in pounds or kilograms. If the weights are pounds all the same,"
                + " say so with "
                + answer(row, column, Answers.SKIP)
                + ".");
      }
      return Optional.empty();
    }
    return switch (isItsOwn
        ? Subject.WEIGHT
        : subjects.computeIfAbsent(row.headerOf(column), unused -> subjectOf(row))) {
      case WEIGHT -> Unit.namedIn(text);
      case SOMETHING_ELSE -> {
        job.findings()
            .note(
                "\"%s\" was taken for the unit of the quantity, and \"%s\" for pounds."
                    .formatted(row.headerOf(column), row.headerOf(POUNDS)));
        yield Optional.empty();
      }
      case UNCLEAR ->
          throw new Unclear(
              "may or may not be the unit of " + Problem.shortened(row.headerOf(POUNDS)),
              "If the weights are all in pounds, say so with %s. If this is their unit, say %s."
                  .formatted(answer(row, column, Answers.SKIP), answer(row, column, UNIT.name())));
    };
  }

  private Subject subjectOf(Row row) {
    boolean allAreWeights;
    try {
      allAreWeights =
          job.table().textsOf(SOME_UNIT).stream()
              .allMatch(text -> isPounds(text) || isAWeight(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!row.has(QUANTITY)) {
      return allAreWeights ? Subject.WEIGHT : Subject.UNCLEAR;
    }
    if (!allAreWeights || row.follows(SOME_UNIT, QUANTITY)) {
      return Subject.SOMETHING_ELSE;
    }
    // An ERP's "Unit of Measure" is the quantity's wherever it stands.
    return row.follows(SOME_UNIT, POUNDS)
            && PlaceNames.key(row.headerOf(SOME_UNIT)).startsWith("unit")
            && !row.headerOf(SOME_UNIT).contains(" ")
        ? Subject.WEIGHT
        : Subject.UNCLEAR;
  }

  private static boolean isPounds(String text) {
    return POUNDS_TOO.matcher(text).matches() || (Unit.POUNDS.isNamedIn(text) && isAWeight(text));
  }

  /** A unit and no more: "24/15 OZ" is a pack size, and "KG BAG" a kind of pack. */
  private static boolean isAWeight(String text) {
    try {
      return Unit.namedIn(text).isPresent()
          && PlaceNames.key(Unit.strippedFrom(text)).matches("|net|gross");
    } catch (Unclear tons) {
      return true;
    }
  }

  private static String answer(Row row, Field column, String meaning) {
    return Answers.howToSay(Answers.COLUMN, row.headerOf(column), meaning);
  }
}
