package org.fairshare.data.files.imports.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fairshare.domain.Figures;

/** Compares and words the single values of a record's JSON. */
final class CellValues {
  private CellValues() {}

  /** Whether they differ at most in how they are written. */
  static boolean areSame(String path, JsonNode one, JsonNode other) {
    if (isBlank(one) || isBlank(other)) {
      return isBlank(one) && isBlank(other);
    }
    if (one.isNumber() && other.isNumber()) {
      return one.asDouble() == other.asDouble();
    }
    return path.equals(AgencyColumns.ADDRESS.name())
        ? StreetAddress.parse(one.asText()).equals(StreetAddress.parse(other.asText()))
        : one.equals(other);
  }

  static boolean isBlank(JsonNode value) {
    return value.isNull() || value.isMissingNode();
  }

  static Set<String> idsIn(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).collect(Collectors.toCollection(TreeSet::new));
  }

  static String textOf(JsonNode value) {
    return value.isNumber()
        ? Figures.plain(value.asDouble())
        : value.isArray()
            ? (value.path(0).isTextual() ? String.join(", ", idsIn(value)) : value.toString())
            : value.asText();
  }
}
