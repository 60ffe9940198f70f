package org.fairshare.data.records.editing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What one record has been, and which of its values a person set, as against an import. */
public final class EditHistory {
  /** {@code replaced} holds what the value has been since an import last set it. */
  public record HandEdit(String author, List<JsonNode> replaced) {}

  private final List<JsonNode> versions = new ArrayList<>();
  private final Map<String, HandEdit> handEdits = new HashMap<>();
  private Map<String, JsonNode> values = Map.of();

  /**
   * Empty if an import set the value last. A path is written like {@code capacity.dry}, or {@code
   * programs.tefap} for an id in a list.
   */
  public Optional<HandEdit> handEditOf(String path) {
    return Optional.ofNullable(handEdits.get(path));
  }

  /** The oldest first. A deleted record ends with what it was last. */
  public List<JsonNode> versions() {
    return versions;
  }

  void imported(JsonNode version) {
    Map<String, JsonNode> before = values;
    become(version);
    handEdits.keySet().removeAll(pathsThatDifferFrom(before));
  }

  void edited(JsonNode version, String author) {
    Map<String, JsonNode> before = values;
    become(version);
    for (String path : pathsThatDifferFrom(before)) {
      List<JsonNode> replaced =
          new ArrayList<>(handEditOf(path).map(HandEdit::replaced).orElse(List.of()));
      replaced.add(before.getOrDefault(path, MissingNode.getInstance()));
      handEdits.put(path, new HandEdit(author, replaced));
    }
  }

  void deleted() {
    values = Map.of();
    handEdits.clear();
  }

  private void become(JsonNode version) {
    versions.add(version);
    values = new HashMap<>();
    version.properties().forEach(field -> collect(field.getKey(), field.getValue()));
  }

  private void collect(String path, JsonNode value) {
    if (value.isObject()) {
      value.properties().forEach(field -> collect(path + "." + field.getKey(), field.getValue()));
    } else if (value.isArray()) {
      value.forEach(item -> values.put(path + "." + item.asText(), item));
    } else {
      values.put(path, value);
    }
  }

  private Set<String> pathsThatDifferFrom(Map<String, JsonNode> before) {
    Set<String> paths = new HashSet<>(before.keySet());
    paths.addAll(values.keySet());
    paths.removeIf(path -> before.containsKey(path) && before.get(path).equals(values.get(path)));
    return paths;
  }
}
