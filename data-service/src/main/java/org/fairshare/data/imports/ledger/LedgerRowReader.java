package org.fairshare.data.imports.ledger;

import static org.fairshare.data.imports.ledger.LedgerColumns.BRANCH;
import static org.fairshare.data.imports.ledger.LedgerColumns.DATE;
import static org.fairshare.data.imports.ledger.LedgerColumns.DONOR;
import static org.fairshare.data.imports.ledger.LedgerColumns.ENTRY_NO;
import static org.fairshare.data.imports.ledger.LedgerColumns.ENTRY_TYPE;
import static org.fairshare.data.imports.ledger.LedgerColumns.FOOD_TYPE;
import static org.fairshare.data.imports.ledger.LedgerColumns.POUNDS;
import static org.fairshare.data.imports.ledger.LedgerColumns.SOURCE;
import static org.fairshare.data.imports.ledger.LedgerColumns.STATUS;
import static org.fairshare.data.imports.ledger.LedgerColumns.UNIT;
import static org.fairshare.data.imports.reading.Columns.COUNTY;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.imports.reading.Answers;
import org.fairshare.data.imports.reading.Columns;
import org.fairshare.data.imports.reading.Field;
import org.fairshare.data.imports.reading.Findings;
import org.fairshare.data.imports.reading.FoodTypeWords;
import org.fairshare.data.imports.reading.ImportJob;
import org.fairshare.data.imports.reading.PlaceLookup;
import org.fairshare.data.imports.reading.Row;
import org.fairshare.data.imports.values.Unclear;
import org.fairshare.data.imports.values.Unit;
import org.fairshare.data.ledger.DonationStatus;
import org.fairshare.data.places.PlaceKind;
import org.fairshare.data.places.Places;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a ledger. */
final class LedgerRowReader {
  private static final int LONGEST_TEXT = 200;
  private static final Pattern ROUNDED_BY_A_SPREADSHEET = Pattern.compile("\\d\\.\\d+E\\+\\d+");

  /** Stands for an empty cell in an answer about places. */
  private static final String BLANK = "blank";

  private final ImportJob job;
  private final Optional<EntryType> onlyType;
  private final Vocabulary<EntryType> entryTypes;
  private final Vocabulary<FoodType> foodTypes;
  private final PlaceLookup counties;
  private final PlaceLookup sources;
  private final PlaceLookup branches;

  /** {@code onlyType} is that of a file that is not a mixed ledger. */
  LedgerRowReader(ImportJob job, Optional<EntryType> onlyType, Places places) {
    this.job = job;
    this.onlyType = onlyType;
    Function<String, Optional<EntryType>> guess =
        text ->
            EntryType.guess(text)
                .or(
                    () ->
                        onlyType.filter(
                            type ->
                                PlaceNames.key(text)
                                    .matches("|corrections?|adjustments?|reversals?")));
    entryTypes =
        new Vocabulary<>(Answers.ENTRY_TYPE, Format.oneOf(List.of(EntryType.values())), guess, job);
    foodTypes = new Vocabulary<>(Answers.FOOD_TYPE, FoodType.FORMAT, FoodTypeWords::guess, job);
    counties = lookup(places.counties());
    sources = lookup(places.sources());
    branches = lookup(places.branches());
  }

  /** Empty if the row is skipped or rejected. */
  Optional<LedgerRow> read(Row row) {
    if (entryTypes.isSkipped(row.text(ENTRY_TYPE))
        || foodTypes.isSkipped(row.text(FOOD_TYPE))
        || counties.isSkipped(row, COUNTY)) {
      job.findings().count(Findings.Count.SKIPPED, 1);
      return Optional.empty();
    }
    Optional<EntryType> type = typeOf(row);
    Optional<LocalDate> date = row.date(DATE);
    Optional<FoodType> foodType = foodTypes.read(row, FOOD_TYPE);
    Optional<Double> pounds = poundsOf(row);
    String branch = branches.read(row, BRANCH).map(Site::id).orElse(null);
    String entryNo = shortText(row, ENTRY_NO);
    if (entryNo != null && ROUNDED_BY_A_SPREADSHEET.matcher(entryNo).matches()) {
      row.reject(
          ENTRY_NO,
          "has lost digits in a spreadsheet",
          "Export the file again, with that column as text.");
    }
    String county = null;
    String source = null;
    boolean isDonation = type.filter(EntryType::isDonation).isPresent();
    if (isDonation) {
      source = sourceOf(row).map(Site::id).orElse(null);
      county = source == null && !row.isRejected(SOURCE) ? countyOf(row) : null;
    } else if (type.equals(Optional.of(EntryType.STOCK))) {
      row.require(BRANCH);
      pounds
          .filter(count -> count < 0)
          .ifPresent(count -> row.reject(POUNDS, "is negative", "A count is zero or more."));
    } else if (type.isPresent()) {
      county = countyOf(row);
    }
    EntryStatus state = statusOf(row, isDonation);
    DonationStatus status =
        !isDonation
            ? null
            : state == EntryStatus.PLEDGED ? DonationStatus.PLEDGED : DonationStatus.RECEIVED;
    if (state == EntryStatus.VOID) {
      // Kept, so that it replaces an earlier copy of itself that was not yet void.
      job.findings().note("Rows that are void or cancelled count as 0 lb.");
      pounds = Optional.of(0.0);
    }
    String donor = isDonation ? shortText(row, DONOR) : null;
    return row.isRejected()
        ? Optional.empty()
        : Optional.of(
            new LedgerRow(
                row.number(),
                type.orElseThrow(),
                date.orElseThrow(),
                foodType.orElseThrow(),
                pounds.orElseThrow(),
                county,
                source,
                branch,
                status,
                donor,
                entryNo));
  }

  private Optional<EntryType> typeOf(Row row) {
    if (onlyType.isEmpty()) {
      return entryTypes.read(row, ENTRY_TYPE);
    }
    EntryType only = onlyType.get();
    Optional<EntryType> type =
        row.text(ENTRY_TYPE).isEmpty() ? onlyType : entryTypes.read(row, ENTRY_TYPE);
    // Among donations, a bare return goes back to its donor.
    if (only.isDonation() && isBareReturn(row)) {
      return Optional.of(EntryType.DONOR_RETURN);
    }
    if (type.isPresent() && !type.get().storedKind().equals(only.storedKind())) {
      row.reject(
          ENTRY_TYPE,
          "is not a " + only.storedKind(),
          "Import a file with several entry types as a ledger.");
    }
    return type;
  }

  /** Whether the row says only "Return", and the user has not said which kind. */
  boolean isBareReturn(Row row) {
    String text = row.text(ENTRY_TYPE);
    return text.regionMatches(true, 0, "return", 0, 6)
        && PlaceNames.key(text).matches("returns?")
        && job.answers().meaningOf(Answers.ENTRY_TYPE, text).isEmpty();
  }

  private static Optional<Double> poundsOf(Row row) {
    try {
      // A unit column may be that of a quantity, such as CASE, so the weight's own header comes
      // first.
      boolean rowMayHaveUnit =
          !row.text(UNIT).isEmpty() && Unit.namedIn(row.headerOf(POUNDS)).isEmpty();
      Optional<Unit> unit = rowMayHaveUnit ? Unit.namedIn(row.text(UNIT)) : Optional.empty();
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
      return row.reject(UNIT, unclear);
    }
  }

  /** A ledger with one column for places has its sources' ids there too. */
  private Optional<Site> sourceOf(Row row) {
    String county = row.text(COUNTY);
    if (county.isEmpty() && row.text(SOURCE).isEmpty()) {
      List<Site> fallback = sources.matches(BLANK, "");
      if (fallback.isEmpty()) {
        row.reject(
            COUNTY,
            "is blank",
            "Fill it in, or name the source of all such rows with "
                + Answers.howToSay(Answers.PLACE, BLANK, "SOURCE_ID")
                + ".");
      }
      return fallback.stream().findFirst();
    }
    if (county.isEmpty()) {
      return sources.read(row, SOURCE);
    }
    if (counties.matches(county, row.text(Columns.STATE)).isEmpty()
        && !sources.matches(county, "").isEmpty()) {
      return sources.read(row, COUNTY);
    }
    if (!row.text(SOURCE).isEmpty() && !sources.matches(row.text(SOURCE), "").isEmpty()) {
      row.reject(
          SOURCE,
          "is given beside a county",
          "Keep the one where the donation waits, or leave a column out with "
              + Answers.howToSay(Answers.COLUMN, row.headerOf(SOURCE), Answers.SKIP)
              + ".");
    }
    return Optional.empty();
  }

  private @Nullable String countyOf(Row row) {
    return row.require(COUNTY) ? counties.read(row, COUNTY).map(Site::id).orElse(null) : null;
  }

  private static EntryStatus statusOf(Row row, boolean isDonation) {
    Optional<EntryStatus> status =
        EntryStatus.of(row.text(STATUS))
            .filter(known -> isDonation || known != EntryStatus.PLEDGED);
    if (status.isEmpty()) {
      row.reject(
          STATUS,
          isDonation ? "is not pledged, received or void" : "is not posted or void",
          "Correct it, or leave the column out with "
              + Answers.howToSay(Answers.COLUMN, row.headerOf(STATUS), Answers.SKIP)
              + ".");
    }
    return status.orElse(EntryStatus.DONE);
  }

  private static @Nullable String shortText(Row row, Field field) {
    String text = row.text(field);
    if (text.length() > LONGEST_TEXT) {
      row.reject(field, "is too long", "Give " + LONGEST_TEXT + " characters at most.");
    }
    // A spreadsheet that has had the number 12 in its hands may write 12.0.
    return text.isEmpty()
        ? null
        : field.equals(ENTRY_NO) && text.endsWith(".0")
            ? text.replaceFirst("^(\\d+)\\.0$", "$1")
            : text;
  }

  private PlaceLookup lookup(PlaceKind<?, ?> kind) {
    return new PlaceLookup(
        new PlaceIndex(kind.sites(job.bank())), "the food bank's " + kind.name(), job.answers());
  }
}
