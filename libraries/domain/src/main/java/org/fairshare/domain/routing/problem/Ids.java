package org.fairshare.domain.routing.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Spelling;

/** The ids of one kind that a problem has given so far. An empty id was refused already. */
final class Ids {
  private static final int SHOWN = 10;

  private final String kind;
  private final Map<String, String> paths = new LinkedHashMap<>();

  /** The kind is worded like "a truck". */
  Ids(String kind) {
    this.kind = kind;
  }

  void add(String id, Fields fields, String name) {
    String path = fields.pathOf(name);
    String first = id.isEmpty() ? null : paths.putIfAbsent(id, path);
    if (first != null) {
      fields.note(new Problem(path, id, "is a duplicate of " + first, "Change one of the two."));
    }
  }

  void require(String id, Fields fields, String name) {
    if (!id.isEmpty() && !paths.containsKey(id)) {
      String fix =
          Spelling.nearest(id, paths.keySet())
              .map(meant -> "Add it, or did you mean \"" + meant + "\"?")
              .orElseGet(this::choices);
      fields.note(new Problem(fields.pathOf(name), id, "is not " + kind, fix));
    }
  }

  private String choices() {
    return paths.isEmpty()
        ? "Add it."
        : "Add it, or use one of: " + Figures.some(List.copyOf(paths.keySet()), SHOWN) + ".";
  }
}
