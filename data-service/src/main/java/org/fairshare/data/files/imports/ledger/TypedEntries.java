package org.fairshare.data.files.imports.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.ledger.Copies;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Format;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.RowProblem;

/** Finds the rows of a file that are {@link Copies} of entries that were typed in or posted. */
final class TypedEntries {
  private static final String OPTION = "copies";
  private static final Format<String> ANSWER =
      Format.matching(
          "(\\d{1,9}:)?(same|separate)", "Give same or separate, or one row's answer as 12:same.");
  private static final String EVERY_ROW = "";
  private static final int MOST_WEIGHED = 100_000;

  private static final String UNMATCHED =
      """
      create temporary table typed_entry on commit drop as
      select entry.* from entry join span using (kind, food_type)
      where bank = ?1 and import_id is null and date between first_date - ?2 and last_date + ?2
        and (entry_no is null or lacks_numbers)
        and not exists (
          select from overlapped left join lacking using (id)
          where id = entry.id and overlapped.import_id is null and lacking.by_number is not false)
      """;

  private static final String PAIRS =
      "select id, date, pounds, serial, row_number, has_number from (%s) pair "
          .formatted(
              Copies.pairs(
                  "typed_entry",
                  Pairing.SPARE_ROWS,
                  "typed.id, typed.date, typed.pounds, filed.serial, filed.row_number,"
                      + " filed.entry_no is not null as has_number"));

  private static final String PAIR_OFF =
      """
      with paired as (
        insert into %s (serial, row_number, id)
        select * from jsonb_to_recordset(cast(? as jsonb)) as given (serial integer, "row" integer, id text)
        returning id)
      delete from typed_entry where id in (select id from paired)
      """;

  /** A typed entry with its date and weight, and a row that is like it. */
  record Pair(String id, LocalDate date, double pounds, int serial, int row, boolean hasNumber) {}

  private final ImportJob job;

  /** Whether each row is the same load as its entry, by the row's number. */
  private final Map<String, Boolean> answers = new HashMap<>();

  private List<Pair> inDoubt = List.of();

  TypedEntries(ImportJob job) {
    this.job = job;
    for (String answer :
        job.answers().option(OPTION).map(all -> all.split(",", -1)).orElse(new String[0])) {
      int colon = ANSWER.read(OPTION, answer).indexOf(':');
      answers.put(colon < 0 ? EVERY_ROW : answer.substring(0, colon), answer.endsWith("same"));
    }
  }

  /**
   * A row with a number takes the entry's place, so that later files can correct it. Any other has
   * nothing to add.
   */
  void matchThePlain() {
    Sql.run(UNMATCHED, job.bank(), Copies.MOST_DAYS_APART);
    Sql.run("delete from lacking where import_id is null and not by_number");
    List<Pair> plain = oneToOne(find("where is_plain order by distance, serial, id"));
    pairInto("replacing", plain.stream().filter(Pair::hasNumber).toList());
    pairInto("settled", plain.stream().filter(pair -> !pair.hasNumber).toList());
  }

  /** Goes by the user's answers for the pairs that differ a little. */
  void matchTheAnswered() {
    List<Pair> near =
        oneToOne(
            find("order by distance, serial, id limit " + MOST_WEIGHED).stream()
                .filter(pair -> isSame(pair).orElse(true))
                .toList());
    pairInto("replacing", near.stream().filter(pair -> isSame(pair).isPresent()).toList());
    inDoubt = near.stream().filter(pair -> isSame(pair).isEmpty()).toList();
  }

  /** Returns whether there is anything to ask. */
  boolean ask() {
    if (inDoubt.size() > 1) {
      job.findings()
          .problem(
              "has " + Figures.number(inDoubt.size()) + " rows that are like entries typed in",
              "Answer for all of them with copies=same or copies=separate, or row by row.");
    }
    remarks(
            pair ->
                "If it is the same load, give copies=%1$s:same. If both count, give copies=%1$s:separate."
                    .formatted(pair.row))
        .forEach(job.findings()::problem);
    return !inDoubt.isEmpty();
  }

  /**
   * For a file that is stored with no questions. A row so like its entry is seldom another load.
   */
  void keepTheTyped() {
    pairInto("settled", inDoubt);
    remarks(
            pair ->
                "It counts once, as it was typed. For the file's values, send it again with copies=%1$s:same. If both count, give copies=%1$s:separate."
                    .formatted(pair.row))
        .stream()
        .limit(Findings.MOST_LISTED)
        .forEach(job.findings()::doubt);
  }

  void noteTheRest() {
    long staying =
        Sql.exists("select from typed_entry")
            ? Sql.count(
                "select count(*) from overlapped where import_id is null and id in (select id from"
                    + " typed_entry)")
            : 0;
    if (staying > 0) {
      job.findings()
          .note(
              "The file lacks "
                  + Figures.count(staying, "entry", "entries")
                  + " that someone typed in or posted on its dates. Such entries stay.");
    }
  }

  private List<RowProblem> remarks(Function<Pair, String> fix) {
    return inDoubt.stream()
        .map(
            pair ->
                new RowProblem(
                    null,
                    pair.row,
                    null,
                    null,
                    "may be the %s of %s that someone typed in or posted for the same place"
                        .formatted(Figures.pounds(pair.pounds), Figures.date(pair.date)),
                    fix.apply(pair)))
        .toList();
  }

  private Optional<Boolean> isSame(Pair pair) {
    return Optional.ofNullable(
        answers.getOrDefault(Integer.toString(pair.row), answers.get(EVERY_ROW)));
  }

  private static List<Pair> find(String clauses) {
    return Sql.exists("select from typed_entry")
        ? Sql.list(Pair.class, PAIRS + clauses)
        : List.of();
  }

  /** The pairs come nearest first. */
  private static List<Pair> oneToOne(List<Pair> pairs) {
    Set<String> entries = new HashSet<>();
    Set<Integer> rows = new HashSet<>();
    List<Pair> chosen = new ArrayList<>();
    for (Pair pair : pairs) {
      if (!entries.contains(pair.id) && rows.add(pair.serial)) {
        entries.add(pair.id);
        chosen.add(pair);
      }
    }
    return chosen;
  }

  private static void pairInto(String table, List<Pair> pairs) {
    if (!pairs.isEmpty()) {
      Sql.run(PAIR_OFF.formatted(table), Json.write(pairs));
    }
  }
}
