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
import static org.fairshare.data.imports.reading.Columns.STATE;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.data.imports.reading.Field;
import org.fairshare.data.imports.reading.Findings;
import org.fairshare.data.imports.reading.ImportJob;
import org.fairshare.data.imports.reading.ImportKind;
import org.fairshare.data.imports.reading.Layout;
import org.fairshare.data.places.Places;
import org.hibernate.Session;

/**
 * The four kinds of file with dated entries. Each is staged, compared with the ledger, and stored.
 */
@Singleton
class LedgerImports {
  private final Session session;
  private final Places places;
  private final LedgerWriter writer;

  LedgerImports(Session session, Places places, LedgerWriter writer) {
    this.session = session;
    this.places = places;
    this.writer = writer;
  }

  @Singleton
  @Produces
  ImportKind donations() {
    List<Field> template =
        List.of(DATE, COUNTY, SOURCE, FOOD_TYPE, POUNDS, ENTRY_NO, STATUS, BRANCH, DONOR);
    return new Kind("donations", Optional.of(EntryType.RECEIPT), template, List.of(COUNTY, SOURCE));
  }

  @Singleton
  @Produces
  ImportKind distributions() {
    return new Kind(
        "distributions",
        Optional.of(EntryType.SHIPMENT),
        List.of(DATE, COUNTY, FOOD_TYPE, POUNDS, ENTRY_NO, BRANCH),
        List.of(COUNTY));
  }

  @Singleton
  @Produces
  ImportKind stock() {
    return new Kind(
        "stock",
        Optional.of(EntryType.STOCK),
        List.of(DATE, BRANCH, FOOD_TYPE, POUNDS, ENTRY_NO),
        List.of(BRANCH));
  }

  @Singleton
  @Produces
  ImportKind ledger() {
    List<Field> template =
        List.of(
            DATE, ENTRY_TYPE, COUNTY, SOURCE, FOOD_TYPE, POUNDS, ENTRY_NO, STATUS, BRANCH, DONOR);
    return new Kind("ledger", Optional.empty(), template, List.of(ENTRY_TYPE));
  }

  private final class Kind implements ImportKind {
    private final String name;
    private final Optional<EntryType> onlyType;
    private final Layout layout;

    Kind(
        String name, Optional<EntryType> onlyType, List<Field> template, List<Field> alsoRequired) {
      this.name = name;
      this.onlyType = onlyType;
      List<Field> others =
          Stream.of(ENTRY_TYPE, STATUS, UNIT, STATE)
              .filter(field -> !template.contains(field))
              .toList();
      layout =
          new Layout(
              template,
              others,
              List.of(List.of(DATE), alsoRequired, List.of(FOOD_TYPE), List.of(POUNDS)));
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Layout layout() {
      return layout;
    }

    @Override
    public void run(ImportJob job) {
      LedgerRowReader reader = new LedgerRowReader(job, onlyType, places);
      session.doWork(
          connection -> {
            List<EntryType> negated = stage(connection, job, reader);
            job.progress().at("COMPARING", job.findings().count(Findings.Count.ROWS));
            new LedgerComparison(connection, job).compare(negated);
            if (job.edit().isPresent()
                && job.findings().isValid()
                && job.findings().changesAnything()) {
              job.progress().at("STORING", job.findings().count(Findings.Count.ROWS));
              writer.store(connection, job.edit().get());
            }
            // Views, unlike temporary tables, outlive the transaction.
            Sql.run(connection, "drop view arriving, incoming");
          });
    }
  }

  /** Returns the entry types whose weights were staged with the wrong sign. */
  private static List<EntryType> stage(Connection connection, ImportJob job, LedgerRowReader reader)
      throws SQLException {
    Signs signs = new Signs();
    try (Staging staging = new Staging(connection)) {
      job.table()
          .forEachRow(
              row ->
                  reader
                      .read(row)
                      .ifPresent(
                          entry -> {
                            signs.observe(
                                entry,
                                row,
                                entry.type() == EntryType.AGENCY_RETURN
                                    && reader.isBareReturn(row));
                            staging.add(entry);
                          }));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return signs.typesToNegate(job);
  }
}
