package org.fairshare.data.files.imports.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.data.files.imports.job.ImportReport.RowChange;
import org.fairshare.data.records.agencies.ServiceArea;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Findings;
import org.jspecify.annotations.Nullable;

/** Adds what a file does to the records, and gathers an {@link ImportReport}. */
public final class ImportFindings extends Findings {
  public static final int MOST_REMOVALS_LISTED = 10_000;

  /** Enough for ten columns of each of 10,000 agencies. */
  public static final int MOST_CHANGES_LISTED = 100_000;

  public static final int MOST_ADDITIONS_LISTED = 10_000;

  private static final int DOUBTS_AS_NOTES = 10;

  private final List<RowChange> removals = new ArrayList<>();
  private final List<RowChange> changes = new ArrayList<>();
  private final List<RowChange> additions = new ArrayList<>();
  private final Map<String, Map<String, String>> meanings = new TreeMap<>();
  private final List<String> missingCounties = new ArrayList<>();
  private final Map<String, List<ImportReport.Unknown>> unknown = new TreeMap<>();
  private List<ServiceArea.CountyToAdd> countiesToAdd = List.of();
  private List<ImportReport.MissingAgency> missingAgencies = List.of();
  private List<ImportReport.MonthTotal> totals = List.of();

  public ImportFindings(Answers answers) {
    super(answers);
  }

  /** Each action has room of its own, so that additions never hide a change. */
  public void change(RowChange change) {
    switch (change.action()) {
      case REMOVE -> list(change, removals, MOST_REMOVALS_LISTED);
      case CHANGE -> list(change, changes, MOST_CHANGES_LISTED);
      case ADD -> list(change, additions, MOST_ADDITIONS_LISTED);
    }
  }

  public void meaning(String topic, String text, String meaning) {
    meanings.computeIfAbsent(topic, unused -> new TreeMap<>()).put(text, meaning);
  }

  public void totals(List<ImportReport.MonthTotal> sums) {
    totals = sums;
  }

  public void missingCounty(String county) {
    missingCounties.add(county);
  }

  public void offer(List<ServiceArea.CountyToAdd> counties) {
    countiesToAdd = counties;
  }

  public void missingAgencies(List<ImportReport.MissingAgency> agencies) {
    missingAgencies = agencies;
  }

  public void unknown(String topic, List<ImportReport.Unknown> names) {
    unknown.put(topic, names.stream().limit(MOST_LISTED).toList());
  }

  public ImportReport report(@Nullable Long importId, boolean dryRun, List<Meaning> remembered) {
    return new ImportReport(
        importId,
        dryRun,
        isValid(),
        columns(),
        meanings,
        remembered,
        count(Count.ROWS),
        count(Count.ADDED),
        count(Count.CHANGED),
        count(Count.UNCHANGED),
        count(Count.REMOVED),
        count(Count.SKIPPED),
        count(Count.REJECTED),
        Stream.of(removals, changes, additions).flatMap(List::stream).toList(),
        problems(),
        missingCounties,
        notesWithDoubts(),
        skippedRows().problems(),
        doubts(),
        countiesToAdd,
        missingAgencies,
        unknown,
        totals);
  }

  private static void list(RowChange change, List<RowChange> list, int most) {
    if (list.size() < most) {
      list.add(change);
    }
  }

  /** A program that shows only the notes must not miss the doubts. */
  private List<String> notesWithDoubts() {
    return Stream.concat(
            notes().stream(),
            doubts().stream()
                .limit(DOUBTS_AS_NOTES)
                .map(doubt -> "To check: " + doubt.toProblem().sentence()))
        .toList();
  }
}
