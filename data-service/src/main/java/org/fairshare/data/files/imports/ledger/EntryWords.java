package org.fairshare.data.files.imports.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/** Words an entry or a row from its columns. Both maps give names by id. */
record EntryWords(Map<String, String> places, Map<String, String> agencies) {
  /** Whom the food went to or came from, or else its branch. */
  Optional<String> nameOf(JsonNode entry) {
    return text(entry, "agency")
        .map(id -> agencies.getOrDefault(id, id))
        .or(() -> place(entry, "source"))
        .or(() -> text(entry, "donor"))
        .or(() -> place(entry, "county"))
        .or(() -> place(entry, "branch"));
  }

  /** As in "distribution, 2020-07-02, Wake, Maple Pantry (A1), Raleigh, dry, 55 lb, no. 17". */
  String describe(JsonNode entry) {
    return Stream.of(
            text(entry, "kind").stream(),
            text(entry, "date").stream(),
            place(entry, "county").stream(),
            text(entry, "agency").map(this::agency).stream(),
            place(entry, "source").stream(),
            place(entry, "branch").stream(),
            word(entry, "food_type").stream(),
            Stream.of(Figures.plain(entry.path("pounds").asDouble()) + " lb"),
            word(entry, "status").stream(),
            text(entry, "program").stream(),
            TextColumn.ALL.stream().flatMap(column -> text(entry, column.name()).stream()),
            text(entry, "entry_no").map(number -> "no. " + number).stream())
        .flatMap(part -> part)
        .collect(Collectors.joining(", "));
  }

  /** Many agencies share a name. */
  private String agency(String id) {
    String name = agencies.getOrDefault(id, id);
    return name.equals(id) ? id : name + " (" + id + ")";
  }

  private Optional<String> place(JsonNode entry, String column) {
    return text(entry, column).map(id -> places.getOrDefault(id, id));
  }

  private static Optional<String> word(JsonNode entry, String column) {
    return text(entry, column).map(text -> text.toLowerCase(Locale.ROOT));
  }

  private static Optional<String> text(JsonNode entry, String column) {
    return Optional.ofNullable(entry.path(column).textValue());
  }
}
