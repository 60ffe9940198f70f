package org.fairshare.data.imports.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fairshare.data.agencies.ServiceArea;
import org.fairshare.data.imports.reading.ImportReport.ColumnUse;
import org.fairshare.data.imports.reading.ImportReport.RowChange;
import org.fairshare.data.imports.reading.ImportReport.RowProblem;
import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/** Gathers an {@link ImportReport} in bounded memory, however long the file. */
public final class Findings {
  public static final int MOST_LISTED = 1_000;
  private static final int MOST_OF_A_KIND = 20;

  /** What the report counts. */
  public enum Count {
    ROWS,
    ADDED,
    CHANGED,
    UNCHANGED,
    REMOVED,
    SKIPPED,
    REJECTED
  }

  private final long[] counts = new long[Count.values().length];
  private final List<RowChange> changes = new ArrayList<>();
  private final List<RowProblem> problems = new ArrayList<>();
  private final Map<String, Integer> problemsByKind = new HashMap<>();
  private final Map<String, Map<String, String>> meanings = new TreeMap<>();
  private final List<String> missingCounties = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Map.Entry<Row, RowProblem>> doubts = new ArrayList<>();
  private final SkippedRows skippedRows = new SkippedRows();
  private final Map<String, List<ImportReport.Unknown>> unknown = new TreeMap<>();
  private final boolean skipsBadRows;
  private List<ColumnUse> columns = List.of();
  private List<ServiceArea.CountyToAdd> countiesToAdd = List.of();

  public Findings(Answers answers) {
    skipsBadRows =
        answers
            .option(SkippedRows.OPTION, SkippedRows.Choice.class)
            .equals(Optional.of(SkippedRows.Choice.SKIP));
  }

  @SuppressWarnings("EnumOrdinal") // Counted for each of millions of rows.
  public void count(Count count, long more) {
    counts[count.ordinal()] += more;
  }

  @SuppressWarnings("EnumOrdinal")
  public long count(Count count) {
    return counts[count.ordinal()];
  }

  public void change(RowChange change) {
    if (changes.size() < MOST_LISTED) {
      changes.add(change);
    }
  }

  /** One question that a million rows share must not crowd out the other problems. */
  public void problem(RowProblem problem) {
    if (problems.size() < MOST_LISTED
        && problemsByKind.merge(
                problem.column() + problem.message() + problem.fix(), 1, Integer::sum)
            <= MOST_OF_A_KIND) {
      problems.add(problem);
    }
  }

  /** A problem of the file as a whole. */
  public void problem(String message, String fix) {
    problem(new RowProblem(null, null, null, null, message, fix));
  }

  /** A problem that costs only its own row, if the user has asked to skip bad rows. */
  void problem(Row row, RowProblem problem) {
    if (!skipsBadRows) {
      problem(problem);
    } else if (!skippedRows.add(row, problem) && isValid()) {
      skippedRows.problems().forEach(this::problem);
      problem(
          "has too many bad rows to skip: the most is "
              + Figures.number(SkippedRows.MOST)
              + ", or fewer if they are long",
          "Mend what they have in common first.");
    }
  }

  /** Something that was taken as it is, but that a person should look at. */
  void doubt(Row row, RowProblem doubt) {
    if (doubts.size() < MOST_LISTED) {
      doubts.add(Map.entry(row, doubt));
    }
  }

  public void offer(List<ServiceArea.CountyToAdd> counties) {
    countiesToAdd = counties;
  }

  public void unknown(String topic, List<ImportReport.Unknown> strangers) {
    unknown.put(topic, strangers.stream().limit(MOST_LISTED).toList());
  }

  public boolean skipsBadRows() {
    return skipsBadRows;
  }

  public SkippedRows skippedRows() {
    return skippedRows;
  }

  /** Skipping is for the few bad rows among good ones. */
  public void refuseIfAllRowsAreBad() {
    if (isValid() && skippedRows.size() > 0 && !changesAnything() && count(Count.UNCHANGED) == 0) {
      skippedRows.problems().forEach(this::problem);
    }
  }

  public void meaning(String topic, String text, String meaning) {
    meanings.computeIfAbsent(topic, unused -> new TreeMap<>()).put(text, meaning);
  }

  public void missingCounty(String county) {
    missingCounties.add(county);
  }

  public void note(String note) {
    notes.add(note);
  }

  void columns(List<ColumnUse> uses) {
    columns = uses;
  }

  public boolean isValid() {
    return problems.isEmpty();
  }

  public boolean changesAnything() {
    return count(Count.ADDED) + count(Count.CHANGED) + count(Count.REMOVED) > 0;
  }

  public ImportReport report(@Nullable Long importId, boolean dryRun) {
    return new ImportReport(
        importId,
        dryRun,
        isValid(),
        columns,
        meanings,
        count(Count.ROWS),
        count(Count.ADDED),
        count(Count.CHANGED),
        count(Count.UNCHANGED),
        count(Count.REMOVED),
        count(Count.SKIPPED),
        count(Count.REJECTED),
        changes,
        problems,
        missingCounties,
        List.copyOf(notes),
        skippedRows.problems(),
        doubts.stream()
            .filter(doubt -> !doubt.getKey().isRejected())
            .map(Map.Entry::getValue)
            .toList(),
        countiesToAdd,
        unknown);
  }
}
