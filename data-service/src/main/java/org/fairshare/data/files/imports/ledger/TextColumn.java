package org.fairshare.data.files.imports.ledger;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.data.records.editing.RecordField;
import org.fairshare.data.records.ledger.DistributionDetails;
import org.fairshare.data.records.ledger.DonationDetails;
import org.fairshare.data.records.ledger.StockChangeDetails;
import org.fairshare.data.records.ledger.StockDetails;
import org.fairshare.tables.reading.Field;

/**
 * A column that the ledger only carries, such as a donation's donor. Any text that an entry's
 * record has, and that the import does not work out itself, is one.
 *
 * @param name in the database
 * @param kinds the kinds of entry that have it, as they are stored
 */
record TextColumn(Field field, String name, Set<String> kinds) {
  private static final Map<String, Class<?>> DETAILS =
      new TreeMap<>(
          Map.of(
              "donation",
              DonationDetails.class,
              "distribution",
              DistributionDetails.class,
              "stock",
              StockDetails.class,
              "adjustment",
              StockChangeDetails.class,
              "transfer",
              StockChangeDetails.class));

  static final List<TextColumn> ALL = findAll();

  /** Their names, for SQL. */
  static final String NAMES = ALL.stream().map(TextColumn::name).collect(Collectors.joining(", "));

  private static List<TextColumn> findAll() {
    Map<String, TextColumn> found = new TreeMap<>();
    DETAILS.forEach(
        (kind, details) ->
            RecordField.of(details).stream()
                .filter(
                    field ->
                        field.type() == String.class
                            && field.names().isEmpty()
                            && !field.column().equals("entry_no"))
                .forEach(
                    field ->
                        found
                            .computeIfAbsent(
                                field.column(),
                                name ->
                                    new TextColumn(
                                        field.fileColumns().get(0), name, new HashSet<>()))
                            .kinds
                            .add(kind)));
    return List.copyOf(found.values());
  }
}
