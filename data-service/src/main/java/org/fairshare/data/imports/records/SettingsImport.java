package org.fairshare.data.imports.records;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.imports.job.ImportJob;
import org.fairshare.data.settings.Settings;
import org.fairshare.data.settings.SettingsDetails;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.JsonSyntax;
import org.fairshare.tables.reading.Field;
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

  SettingsImport(Settings settings) {
    super(settings);
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(SETTING, VALUE), List.of(), List.of(List.of(SETTING), List.of(VALUE)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<SettingsDetails> drafts) throws IOException {
    Map<String, JsonNode> defaults = SettingsDetails.DEFAULT.byPath();
    Map<String, String> paths =
        defaults.keySet().stream().collect(Collectors.toMap(PlaceNames::key, path -> path));
    job.table()
        .forEachRow(
            row -> {
              String path = paths.get(PlaceNames.key(row.text(SETTING)));
              if (path == null) {
                row.reject(
                    SETTING,
                    "is not a setting",
                    "Use one of: " + String.join(", ", defaults.keySet()) + ".");
              } else {
                drafts
                    .of(Settings.ID, row, SETTING)
                    .set(row, VALUE, path, valueOf(path, requireNonNull(defaults.get(path)), row));
              }
            });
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
