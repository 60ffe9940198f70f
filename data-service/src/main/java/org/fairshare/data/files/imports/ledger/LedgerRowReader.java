package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerColumns.BRANCH;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTY_NAME;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.DATE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.ENTRY_NO;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.ENTRY_TYPE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.FOOD_TYPE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.POUNDS;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.STATUS;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.TO_BRANCH;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.VOID;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.ledger.DonationStatus;
import org.fairshare.data.records.places.Places;
import org.fairshare.data.records.programs.ProgramDetails;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.Serial;
import org.fairshare.tables.values.StatusWords;
import org.fairshare.tables.values.YesOrNo;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a ledger. */
final class LedgerRowReader {
  private static final int LONGEST_TEXT = 200;

  private final ImportJob job;
  private final Optional<EntryType> onlyType;
  private final Vocabulary<EntryType> entryTypes;
  private final Vocabulary<FoodType> foodTypes;
  private final PlaceLookup counties;
  private final PlaceLookup branches;
  private final EntryDates dates;
  private final Weights weights;
  private final Donors donors;
  private final NewSources newSources;
  private final Recipients recipients;
  private final ProgramCodes programs;
  private long badRowsWithNumbers;

  /** {@code onlyType} is that of a file that is not a mixed ledger. */
  LedgerRowReader(
      ImportJob job,
      Optional<EntryType> onlyType,
      Places places,
      Agencies agencies,
      List<Program> onRecord) {
    this.job = job;
    this.onlyType = onlyType;
    entryTypes =
        new Vocabulary<>(
            Answers.ENTRY_TYPE, Format.oneOf(List.of(EntryType.values())), this::guessType, job);
    foodTypes = Vocabulary.ofFoodTypes(job);
    counties = job.among(places.counties());
    branches = job.among(places.branches());
    dates = new EntryDates(job.answers(), job.clock());
    weights = new Weights(job);
    programs = new ProgramCodes(job, onRecord);
    newSources = new NewSources(job, places, branches);
    donors = new Donors(job, counties, job.among(places.sources()), newSources);
    recipients =
        new Recipients(job, counties, places.counties().only(job.bank()), agencies.all(job.bank()));
  }

  /** The row's entries: none if it is rejected, and two if it is a whole transfer. */
  List<LedgerRow> read(Row row) {
    if (entryTypes.isSkipped(row.text(ENTRY_TYPE))) {
      return setAside(row);
    }
    if (foodTypes.isSkipped(row.text(FOOD_TYPE))
        || counties.isSkipped(row, COUNTY)
        || programs.isSkipped(row)) {
      return skip();
    }
    Optional<EntryType> type = typeOf(row);
    if (onlyType.isEmpty()
        && type.filter(EntryType::isTransfer).isPresent()
        && !canBeFollowed(row)) {
      job.findings()
          .note(
              "Transfers with no known branch or food type, or no weight, are skipped: those to a"
                  + " place in transit, for one.");
      return setAside(row);
    }
    Optional<Party> party = type.flatMap(known -> partyOf(row, known));
    if (party.isEmpty() && !row.isRejected()) {
      return skip();
    }

    holdCodeAgainstName(row);
    boolean isDonation = type.filter(EntryType::isDonation).isPresent();
    EntryStatus state = statusOf(row, isDonation);
    if (state == EntryStatus.VOID && type.equals(Optional.of(EntryType.STOCK))) {
      // A count of 0 lb would say that the shelves are empty.
      job.findings().note("Stock counts that are void or canceled are left out.");
      return row.isRejected() ? List.of() : setAside(row);
    }
    Optional<EntryDates.When> when = dates.read(row, state == EntryStatus.PLEDGED);
    Optional<FoodType> foodType = foodTypes.read(row, FOOD_TYPE);
    Optional<Double> pounds = weights.read(row);
    String branch = branches.read(row, BRANCH).map(Site::id).orElse(null);
    Optional<Site> toBranch = branches.read(row, TO_BRANCH);
    String entryNo = shortText(row, ENTRY_NO, row.serial(ENTRY_NO));

    DonationStatus status =
        !isDonation
            ? null
            : state == EntryStatus.PLEDGED ? DonationStatus.PLEDGED : DonationStatus.RECEIVED;
    if (type.equals(Optional.of(EntryType.STOCK))) {
      checkCount(row, when, pounds);
    }
    if (state == EntryStatus.VOID) {
      // Kept, so that it replaces an earlier copy of itself that was not yet void.
      job.findings().note("Rows that are void or canceled count as 0 lb.");
      pounds = Optional.of(0.0);
    }
    String program = programs.read(row);
    List<@Nullable String> texts = textsOf(row, type.map(EntryType::storedKind).orElse(""));
    if (row.isRejected()) {
      return List.of();
    }
    LedgerRow entry =
        new LedgerRow(
            row.number(),
            type.orElseThrow(),
            when.orElseThrow(),
            foodType.orElseThrow(),
            pounds.orElseThrow(),
            party.orElseThrow(),
            branch,
            status,
            program,
            texts,
            entryNo);
    return toBranch.isPresent() ? entry.movedTo(toBranch.get().id()) : List.of(entry);
  }

  /** The entry number of a row that gave no entry, if it has one that can be read. */
  Optional<String> numberOfLeftOut(Row row) {
    Optional<String> number =
        Format.TEXT
            .parser()
            .apply(Serial.withoutFraction(row.text(ENTRY_NO)))
            .filter(text -> !row.isRejected(ENTRY_NO));
    badRowsWithNumbers += number.isPresent() && row.isRejected() ? 1 : 0;
    return number;
  }

  boolean knowsEveryNumber() {
    return badRowsWithNumbers >= job.findings().count(Findings.Count.REJECTED);
  }

  /** Asks what the rows have in common. */
  void finish() {
    donors.askAboutUnknown();
    newSources.note();
    recipients.report();
    programs.report();
  }

  Collection<Recipients.NewAgency> newAgencies() {
    return recipients.added();
  }

  Map<String, ProgramDetails> newPrograms() {
    return programs.added();
  }

  List<Site> newSources() {
    return newSources.all();
  }

  /** Skips a row, but keeps its number, under which an earlier file may have had a shipment. */
  private List<LedgerRow> setAside(Row row) {
    job.findings().count(Findings.Count.SKIPPED, 1);
    String entryNo = Serial.withoutFraction(row.text(ENTRY_NO));
    return row
        .dateIfAny(DATE)
        .filter(date -> !entryNo.isEmpty() && entryNo.length() <= LONGEST_TEXT)
        .stream()
        .map(
            date ->
                new LedgerRow(
                    row.number(),
                    EntryType.SKIP,
                    new EntryDates.When(date, false),
                    null,
                    row.numberIfAny(POUNDS).orElse(0.0),
                    Party.NONE,
                    null,
                    null,
                    null,
                    textsOf(row, ""),
                    entryNo))
        .toList();
  }

  private List<LedgerRow> skip() {
    job.findings().count(Findings.Count.SKIPPED, 1);
    return List.of();
  }

  /**
   * In a file of one type, a correction is of that type, and a transfer is none of its business.
   */
  private Optional<EntryType> guessType(String text) {
    return EntryType.guess(text)
        .map(
            type ->
                type.isTransfer() && onlyType.filter(only -> !only.isTransfer()).isPresent()
                    ? EntryType.SKIP
                    : type)
        .or(
            () ->
                onlyType.filter(
                    type -> PlaceNames.key(text).matches("|corrections?|adjustments?|reversals?")));
  }

  /** A ledger is not refused for the sake of its transfers, which only refine the stock. */
  private boolean canBeFollowed(Row row) {
    return !row.text(BRANCH).isEmpty()
        && branches.matches(row.text(BRANCH), "").size() == 1
        && foodTypes.knows(row.text(FOOD_TYPE))
        && row.numberIfAny(POUNDS).isPresent()
        && EntryStatus.of(row.text(STATUS))
            .filter(status -> status != EntryStatus.PLEDGED)
            .isPresent();
  }

  private Optional<Party> partyOf(Row row, EntryType type) {
    if (type.isDonation()) {
      return donors.read(row);
    }
    if (type.isDistribution()) {
      return recipients.read(row);
    }
    if (type == EntryType.STOCK || type.isTransfer()) {
      row.require(BRANCH);
    }
    return Optional.of(Party.NONE);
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
          (only == EntryType.ADJUSTMENT ? "is not an " : "is not a ") + only.storedKind(),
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

  private void holdCodeAgainstName(Row row) {
    if (!row.text(COUNTY_NAME).isEmpty() && !row.text(COUNTY).isEmpty()) {
      List<Site> coded = counties.matches(row.text(COUNTY), "");
      List<Site> named = counties.matches(row.text(COUNTY_NAME), "");
      if (coded.size() == 1 && !named.isEmpty() && !named.contains(coded.get(0))) {
        row.reject(
            COUNTY,
            "is " + coded.get(0).name() + ", but the name beside it is " + named.get(0).name(),
            "Correct the code or the name, or go by the code with "
                + row.howToSkip(COUNTY_NAME)
                + ".");
      }
    }
  }

  private static void checkCount(Row row, Optional<EntryDates.When> when, Optional<Double> pounds) {
    if (pounds.filter(count -> count < 0).isPresent()) {
      row.reject(POUNDS, "is negative", "A count is zero or more.");
    }
    if (when.filter(EntryDates.When::isMonthTotal).isPresent()) {
      row.reject(
          EntryDates.columnOf(row),
          "is a month, and stock is counted on a day",
          "Give the day of the count.");
    }
  }

  private static EntryStatus statusOf(Row row, boolean isDonation) {
    Optional<EntryStatus> status =
        EntryStatus.of(row.text(STATUS))
            .filter(known -> isDonation || known != EntryStatus.PLEDGED);
    if (status.isEmpty()) {
      row.reject(
          STATUS,
          isDonation ? "is not pledged, received or void" : "is not posted or void",
          correctOrSkip(row, STATUS));
    }
    return isFlaggedVoid(row) ? EntryStatus.VOID : status.orElse(EntryStatus.DONE);
  }

  private static boolean isFlaggedVoid(Row row) {
    if (row.text(VOID).isEmpty()) {
      return false;
    }
    Optional<Boolean> isVoid = YesOrNo.in(row.text(VOID), "x|" + StatusWords.VOID, "");
    if (isVoid.isEmpty()) {
      row.reject(VOID, "is not yes or no", correctOrSkip(row, VOID));
    }
    return isVoid.orElse(false);
  }

  private static String correctOrSkip(Row row, Field column) {
    return "Correct it, or leave the column out with " + row.howToSkip(column) + ".";
  }

  private static List<@Nullable String> textsOf(Row row, String kind) {
    List<@Nullable String> texts = new ArrayList<>(TextColumn.ALL.size());
    for (TextColumn column : TextColumn.ALL) {
      Field field =
          column.field().equals(LedgerColumns.DONOR) ? Donors.columnOf(row) : column.field();
      texts.add(column.kinds().contains(kind) ? shortText(row, field, row.text(field)) : null);
    }
    return texts;
  }

  private static @Nullable String shortText(Row row, Field field, String text) {
    if (text.length() > LONGEST_TEXT) {
      row.reject(field, "is too long", "Give " + LONGEST_TEXT + " characters at most.");
    }
    return text.isEmpty() ? null : text;
  }
}
