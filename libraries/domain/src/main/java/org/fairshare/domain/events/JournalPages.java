package org.fairshare.domain.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the data service answers to a report service that is catching up. */
public final class JournalPages {
  /**
   * The next entries after a position.
   *
   * @param known false if the journal does not lead on from there, so that the reader needs a
   *     snapshot
   * @param length the number of the journal's last entry
   */
  public record Entries(boolean known, long length, List<JournalEntry> entries) {}

  /** The first part of a snapshot: the facts of the records, as they stood at this position. */
  public record Records(JournalPosition position, List<JsonNode> facts) {}

  /**
   * The rest of a snapshot: the facts of some runs and studies.
   *
   * @param last the id after which to ask for more, or null if there are none
   */
  public record Solves(List<JsonNode> facts, @Nullable UUID last) {}

  private JournalPages() {}
}
