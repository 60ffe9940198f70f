package org.fairshare.data.records.ledger;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Problem;

/** Holds an entry that is typed in or posted against those that files have brought before it. */
@Singleton
class ImportedCopies {
  private static final String TYPED =
      """
      (select cast(?2 as text) as kind, date, upper("foodType") as food_type, pounds, county, agency, source, branch,
         upper(status) as status, donor, "entryNo" as entry_no, program
        from jsonb_to_record(cast(?3 as jsonb)) as given (date date, "foodType" text, pounds float8, county text,
         agency text, source text, branch text, status text, donor text, "entryNo" text, program text))
      """;

  /** A file's entry stands for one typed entry at most. Only a number shows that one again. */
  private static final String NEAREST =
      """
      select pair.id, pair.date, pair.pounds, is_plain, copy_id is not null
      from (%s) pair
        left join replaced_entry earlier on earlier.replaced_by = pair.import_id and copy_id = pair.id
      where copy_id is null or earlier.entry_no = pair.entry_no
      order by is_plain desc, copy_id, distance, pair.id limit 1
      """
          .formatted(
              Copies.pairs(
                  TYPED,
                  "(select * from entry where bank = ?1 and import_id is not null)",
                  "filed.id, filed.date, filed.pounds, filed.import_id, typed.entry_no"));

  private static final String SET_BEHIND =
      """
      insert into replaced_entry (%1$s, bank, id, version, changed_by, changed_at, replaced_by, copy_id)
      select typed.*, bank, gen_random_uuid(), 1, ?5, ?6, import_id, id
      from %2$s typed, entry where bank = ?1 and id = ?4
      """
          .formatted(
              "kind, date, food_type, pounds, county, agency, source, branch, status, donor,"
                  + " entry_no, program",
              TYPED);

  private record Copy(String id, LocalDate date, double pounds, boolean isPlain, boolean isTaken) {}

  private final SecurityIdentity caller;
  private final Clock clock;

  ImportedCopies(SecurityIdentity caller, Clock clock) {
    this.caller = caller;
    this.clock = clock;
  }

  /**
   * The id of the file's entry that is plainly this one. The typed entry is then put with those
   * that the import replaced, so that it counts once the import is undone.
   */
  Optional<String> match(String bank, String kind, EntryDetails typed) {
    Optional<Copy> copy = nearest(bank, kind, typed).filter(Copy::isPlain);
    copy.filter(found -> !found.isTaken)
        .ifPresent(
            found ->
                Sql.run(
                    SET_BEHIND,
                    bank,
                    kind,
                    Json.write(typed),
                    found.id,
                    caller.getPrincipal().getName(),
                    clock.instant().atOffset(ZoneOffset.UTC)));
    return copy.map(Copy::id);
  }

  /** What to tell the user who has saved these details, and has been given the entry of this id. */
  Optional<Problem> doubt(String bank, String kind, String id, EntryDetails typed) {
    String pounds = Figures.plain(typed.pounds());
    if (Sql.exists("select from entry where bank = ? and id = ? and import_id is null", bank, id)) {
      return nearest(bank, kind, typed)
          .map(
              copy ->
                  new Problem(
                      "pounds",
                      pounds,
                      "may be the %s of %s that a file has brought"
                          .formatted(Figures.pounds(copy.pounds), Figures.date(copy.date)),
                      "If it is the same load, delete this entry, or it counts twice."));
    }
    boolean isMatched =
        Sql.exists(
            "select from entry join replaced_entry on (replaced_by, copy_id) = (entry.import_id,"
                + " entry.id) where entry.bank = ? and entry.id = ? and entry.version = 1",
            bank,
            id);
    return Optional.of(
            new Problem(
                "pounds",
                pounds,
                "is on record already for that day and place, from a file, and counts once",
                "If it is a second load, enter it once more."))
        .filter(doubt -> isMatched);
  }

  private static Optional<Copy> nearest(String bank, String kind, EntryDetails typed) {
    return Sql.find(Copy.class, NEAREST, bank, kind, Json.write(typed));
  }
}
