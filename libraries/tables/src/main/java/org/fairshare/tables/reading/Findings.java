package org.fairshare.tables.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/** What the reading of a file has found, in bounded memory, however long the file. */
public class Findings {
  public static final int MOST_LISTED = 1_000;
  private static final int MOST_OF_A_KIND = 20;
  private static final String OFFER_TO_SKIP =
      "Or leave such rows out with " + SkippedRows.OPTION + "=skip.";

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
  private final List<RowProblem> problems = new ArrayList<>();
  private final Map<String, Integer> problemsByKind = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Map.Entry<Row, RowProblem>> doubts = new ArrayList<>();
  private final List<RowProblem> doubtsOfTheWhole = new ArrayList<>();
  private final SkippedRows skippedRows = new SkippedRows();
  private final boolean skipsBadRows;
  private List<ColumnUse> columns = List.of();
  private long rowsOfData;
  private long problemsNotListed;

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

  /** One question that a million rows share must not crowd out the other problems. */
  public void problem(RowProblem problem) {
    if (problems.size() < MOST_LISTED
        && problemsByKind.merge(
                problem.column() + problem.message() + problem.fix(), 1, Integer::sum)
            <= MOST_OF_A_KIND) {
      problems.add(problem);
    } else {
      problemsNotListed++;
    }
  }

  /** A problem of the file as a whole. */
  public void problem(String message, String fix) {
    problem(new RowProblem(null, null, null, null, message, fix));
  }

  /** A problem that costs only its own row, if the user has asked to skip bad rows. */
  void problem(Row row, RowProblem problem) {
    if (!skipsBadRows) {
      problem(problem.offersAnAnswer() ? problem : problem.withMoreFix(OFFER_TO_SKIP));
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

  /** A doubt that only the whole file raises. It stands before those of single cells. */
  public void doubt(RowProblem doubt) {
    doubtsOfTheWhole.add(doubt);
  }

  public boolean skipsBadRows() {
    return skipsBadRows;
  }

  public SkippedRows skippedRows() {
    return skippedRows;
  }

  /** Counts a row that is no total, footer or repeated header. */
  void countRowOfData() {
    rowsOfData++;
  }

  /** A file whose every row was left out is not the file that the user took it for. */
  public void refuseIfNoRowWasTaken() {
    if (isValid() && rowsOfData > 0 && !changesAnything() && count(Count.UNCHANGED) == 0) {
      skippedRows.problems().forEach(this::problem);
      problem(
          "has " + Figures.count(rowsOfData, "row", "rows") + ", and none that can be imported",
          "Check that it is the right file and the right kind of import, and that no earlier answer"
              + " skips its rows.");
    }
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

  public List<ColumnUse> columns() {
    return columns;
  }

  public List<RowProblem> problems() {
    return List.copyOf(problems);
  }

  public long problemsNotListed() {
    return problemsNotListed;
  }

  public List<RowProblem> doubts() {
    return Stream.concat(
            doubtsOfTheWhole.stream(),
            doubts.stream().filter(doubt -> !doubt.getKey().isRejected()).map(Map.Entry::getValue))
        .toList();
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }
}
