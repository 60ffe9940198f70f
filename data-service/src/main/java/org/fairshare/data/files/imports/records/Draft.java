package org.fairshare.data.files.imports.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Json;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

/** One record in the making. A path names a value in its JSON, as in {@code capacity.dry}. */
final class Draft {
  static final String OPTION = "repeats";

  record Origin(Row row, Field field) {}

  /** A later row's figure, to be added to that of the first. */
  private record Part(Row row, String path, @Nullable Double number) {}

  private record Clause(Row row, String text) {}

  private final ObjectNode stored;
  private final ObjectNode json;
  private final Origin first;
  private final Set<Row> rows = new LinkedHashSet<>();
  private final boolean addsUp;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, List<Clause>> clauses = new LinkedHashMap<>();
  private final Map<String, Origin> origins = new LinkedHashMap<>();

  Draft(ObjectNode stored, Origin first, boolean addsUp) {
    this.addsUp = addsUp;
    this.stored = stored;
    this.json = stored.deepCopy();
    this.first = first;
  }

  /** A null value clears what is stored. */
  void set(Row row, Field field, String path, @Nullable Object value) {
    JsonNode node =
        value == null ? json.nullNode() : Json.tree(Map.of("value", value)).get("value");
    rows.add(row);
    Origin earlier = origins.get(path);
    if (earlier == null || (earlier.row().isRejected() && !earlier.row().equals(first.row()))) {
      origins.put(path, new Origin(row, field));
      put(path, node);
    } else if (!isSpellingOf(path, node)) {
      row.reject(
          field,
          "contradicts row %d, which has the same %s"
              .formatted(earlier.row().number(), first.row().headerOf(first.field())),
          canBeAdded(field, path)
              ? "Keep one of the two rows, or add up the rows of each place with "
                  + OPTION
                  + "=add."
              : "Keep one of the two rows.");
    }
  }

  private boolean isSpellingOf(String path, JsonNode node) {
    return CellValues.areSame(path, valueAt(path), node)
        || (node.isTextual() && node.asText().equalsIgnoreCase(valueAt(path).asText()));
  }

  /** Leaves a value as it is stored, whatever the rows have said. */
  void keep(String path) {
    restore(path);
    origins.remove(path);
  }

  /** Puts another list in place of the one that the rows have given. */
  void amend(String path, Set<String> ids) {
    ArrayNode list = json.arrayNode();
    ids.forEach(list::add);
    put(path, list);
  }

  private void restore(String path) {
    put(path, storedAt(path).isMissingNode() ? json.nullNode() : storedAt(path));
  }

  /** For a text of which each row of a record may give a clause. Blank rows alone clear it. */
  void addText(Row row, Field field, String path, String text) {
    rows.add(row);
    origins.putIfAbsent(path, new Origin(row, field));
    clauses.computeIfAbsent(path, unused -> new ArrayList<>()).add(new Clause(row, text));
  }

  /** Takes back what bad rows have set, so that the record stands on its good ones. */
  void forgetRejectedRows() {
    origins.forEach(
        (path, origin) -> {
          if (origin.row().isRejected()) {
            restore(path);
          }
        });
  }

  private void put(String path, JsonNode node) {
    int dot = path.lastIndexOf('.');
    (dot < 0 ? json : json.withObject("/" + path.substring(0, dot).replace('.', '/')))
        .set(path.substring(dot + 1), node);
  }

  /** As {@link #setNumber}, for a field that is named like its path. */
  void setText(Row row, Field field) {
    if (row.has(field)) {
      set(row, field, field.name(), row.text(field).isEmpty() ? null : row.text(field));
    }
  }

  /** As {@link #setText}, for a value that a file may spread over a second column. */
  void setText(Row row, Field field, Field rest) {
    if (row.has(field) || row.has(rest)) {
      String text =
          Stream.of(row.text(field), row.text(rest))
              .filter(part -> !part.isEmpty())
              .distinct()
              .collect(Collectors.joining(", "));
      set(row, row.has(field) ? field : rest, field.name(), text.isEmpty() ? null : text);
    }
  }

  /** A blank cell clears the figure; a column that the file lacks leaves it alone. */
  void setNumber(Row row, Field field, String path) {
    if (row.has(field)) {
      Optional<Double> number = UnitColumn.numberIn(row, field);
      if (addsUp
          && canBeAdded(field, path)
          && origins.containsKey(path)
          && !origins.get(path).row().isRejected()) {
        if (number.filter(part -> part < 0).isPresent()) {
          row.reject(field, "is negative", "Give zero or more.");
        }
        rows.add(row);
        parts.add(new Part(row, path, number.orElse(null)));
      } else {
        set(row, field, path, number.orElse(null));
      }
    }
  }

  /** Only when all rows are read is it known which are sound. */
  void addUpParts() {
    for (Part part : parts) {
      if (part.number != null && !part.row.isRejected()) {
        put(part.path, json.numberNode(valueAt(json, part.path).asDouble() + part.number));
      }
    }
    clauses.forEach(
        (path, all) -> {
          String text =
              all.stream()
                  .filter(clause -> !clause.row.isRejected() && !clause.text.isEmpty())
                  .map(Clause::text)
                  .distinct()
                  .collect(Collectors.joining("; "));
          put(path, text.isEmpty() ? json.nullNode() : json.textNode(text));
        });
  }

  /** Pounds and people can be added, but not miles or degrees. */
  private static boolean canBeAdded(Field field, String path) {
    return field.type() == Field.Type.COUNT || path.matches("(capacity|demand)\\..*|peopleServed");
  }

  ObjectNode json() {
    return json;
  }

  /** The first row that names the record. */
  Origin first() {
    return first;
  }

  /** The cell that each value came from, by its path. */
  Map<String, Origin> origins() {
    return origins;
  }

  Set<Row> rows() {
    return rows;
  }

  Origin originOf(String path) {
    return origins.getOrDefault(path, first);
  }

  JsonNode valueAt(String path) {
    return valueAt(json, path);
  }

  JsonNode storedAt(String path) {
    return valueAt(stored, path);
  }

  static JsonNode valueAt(JsonNode json, String path) {
    return json.at("/" + path.replace('.', '/'));
  }
}
