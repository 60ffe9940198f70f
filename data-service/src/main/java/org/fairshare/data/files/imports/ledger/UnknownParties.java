package org.fairshare.data.files.imports.ledger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportReport.Unknown;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Problem;

/** Gathers the agencies or the donors that are not on record, to ask about all of them at once. */
final class UnknownParties {
  private static final int MOST_KEPT = 10_000;
  private static final int MOST_NAMED = 100;

  private final String topic;
  private final String plural;
  private final Map<String, Unknown> byText = new LinkedHashMap<>();

  /** The topic is that of an answer about one of them. */
  UnknownParties(String topic, String plural) {
    this.topic = topic;
    this.plural = plural;
  }

  void meet(String text, String name) {
    if (byText.size() < MOST_KEPT || byText.containsKey(text)) {
      byText.merge(
          text,
          new Unknown(Problem.shortened(text), name.isEmpty() ? null : Problem.shortened(name), 1),
          (met, again) -> new Unknown(met.text(), met.name(), met.rows() + 1));
    }
  }

  boolean isEmpty() {
    return byText.isEmpty();
  }

  /** One question, unless their rows are skipped as bad ones. */
  void ask(ImportFindings findings, String fix) {
    if (!isEmpty()) {
      findings.unknown(topic, List.copyOf(byText.values()));
      if (!findings.skipsBadRows()) {
        findings.problem("names " + describe(), fix);
      }
    }
  }

  /** As in "2 unknown agencies: A7, A9". */
  String describe() {
    return (byText.size() < MOST_KEPT ? "" : "at least ")
        + Figures.count(byText.size(), "unknown " + topic, "unknown " + plural)
        + ": "
        + Figures.some(byText.values().stream().map(Unknown::text).toList(), MOST_NAMED);
  }
}
