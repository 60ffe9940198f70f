package org.fairshare.data.files.imports.records;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.editing.EditHistory;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.JsonSyntax;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings.Count;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

/** Settings as rows of a name, such as {@code parameters.equityCap}, and a value. */
@Singleton
class SettingsImport extends RecordImport<SettingsDetails> {
  private static final Field SETTING = Field.of("setting", "Setting", Field.Type.TEXT, "name");
  private static final Field VALUE = Field.of("value", "Value", Field.Type.NUMBER, "");

  private static final Map<String, String> LIST_EXAMPLES =
      Map.of(
          "parameters.fleet", "[{\"id\": \"box\", \"capacity\": 11000, \"costPerMile\": 0.72}]",
          "outlook.expectedSupply",
              "[{\"month\": \"2027-02\", \"foodType\": \"dry\", \"pounds\": 90000}]",
          "agencyTypes", "[{\"type\": \"kitchen\", \"poundsPerPerson\": 3}]");

  private static final int MOST_ROWS = 500;

  private record Line(Row row, String path, @Nullable Object value) {}

  SettingsImport(Settings settings) {
    super(settings);
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(SETTING, VALUE), List.of(), List.of(List.of(SETTING), List.of(VALUE)));
  }

  /** A file of settings is itself somebody's choice, and no list from another system. */
  @Override
  Map<String, EditHistory> histories(String bank) {
    return Map.of();
  }

  @Override
  void read(ImportJob job, RecordDrafts<SettingsDetails> drafts) throws IOException {
    List<Line> lines = linesOf(job);
    Map<String, @Nullable Object> values = new HashMap<>();
    lines.forEach(line -> values.put(line.path, line.value));
    Map<String, @Nullable Object> upgraded = new HashMap<>();
    if (EarlierExport.lists(values.keySet())) {
      upgraded.putAll(EarlierExport.upgrade(values));
      job.findings()
          .note(
              "This is an export of an earlier release. Each setting that was at its default then"
                  + " takes today's default.");
    }
    for (Line line : lines) {
      String path = SettingsDetails.firstNameOf(line.path);
      // A row that contradicts another of its own name keeps its value, and so is refused.
      boolean isUpgraded =
          upgraded.containsKey(path) && Objects.equals(line.value, values.get(line.path));
      boolean wasSound = !line.row.isRejected();
      set(drafts, line.row, path, isUpgraded ? upgraded.get(path) : line.value);
      job.findings().count(Count.REJECTED, wasSound && line.row.isRejected() ? 1 : 0);
    }
    // The export of 1.0.0 has no row for the exemption.
    upgraded.forEach(
        (path, value) -> {
          if (!values.containsKey(path)) {
            set(drafts, lines.get(0).row, path, value);
          }
        });
  }

  private static List<Line> linesOf(ImportJob job) throws IOException {
    Map<String, JsonNode> defaults = SettingsDetails.DEFAULT.byPath();
    Map<String, String> paths =
        Stream.concat(defaults.keySet().stream(), SettingsDetails.SECOND_NAMES.keySet().stream())
            .collect(Collectors.toMap(PlaceNames::key, path -> path));
    List<Line> lines = new ArrayList<>();
    job.table()
        .forEachRow(
            row -> {
              String path = paths.get(PlaceNames.key(row.text(SETTING)));
              if (path == null) {
                row.reject(
                    SETTING,
                    "is not a setting",
                    "Use one of: " + String.join(", ", defaults.keySet()) + ".");
              } else if (lines.size() >= MOST_ROWS) {
                throw new Refusal(
                    ErrorCode.TOO_LARGE,
                    "A file of settings may hold "
                        + MOST_ROWS
                        + " rows at most. Name each setting once.");
              } else {
                JsonNode example = requireNonNull(defaults.get(SettingsDetails.firstNameOf(path)));
                lines.add(new Line(row, path, valueOf(path, example, row)));
              }
            });
    return lines;
  }

  private static void set(
      RecordDrafts<SettingsDetails> drafts, Row row, String path, @Nullable Object value) {
    Draft draft = drafts.of(Settings.ID, row, SETTING);
    draft.set(row, VALUE, path, value);
    if (path.equals("timeZone")
        && value instanceof String zone
        && ZoneId.getAvailableZoneIds().contains(zone)) {
      // A row states its zone, even the one that the places imply.
      draft.json().putNull(SettingsDetails.IMPLIED_ZONE);
    }
  }

  private static @Nullable Object valueOf(String path, JsonNode example, Row row) {
    String text = row.text(VALUE);
    if (example.isArray()) {
      return listIn(text, row, requireNonNull(LIST_EXAMPLES.get(path)));
    }
    boolean mayBeEmpty = example.isNull() || path.equals("step");
    if (mayBeEmpty ? text.isEmpty() : !row.require(VALUE)) {
      return null;
    }
    if (example.isNumber()
        || path.endsWith("transportBudget")
        || path.equals("mealsTarget")
        || path.startsWith("outlook.storage.")) {
      return row.number(VALUE).orElse(null);
    }
    return example.isBoolean() && text.matches("(?i)true|false") ? Boolean.valueOf(text) : text;
  }

  private static Object listIn(String text, Row row, String example) {
    try {
      return text.isEmpty() ? List.of() : JsonSyntax.parse(text.getBytes(StandardCharsets.UTF_8));
    } catch (InvalidInputException broken) {
      row.reject(VALUE, "is not a list in JSON", "Write it like " + example + ".");
      return List.of();
    }
  }
}
