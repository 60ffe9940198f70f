package org.fairshare.domain.events;

import java.util.UUID;

/**
 * A place in a food bank's journal: just after one of its entries.
 *
 * @param number that of the entry, from 1 and with no gaps
 * @param stamp drawn at random for the entry. A restored database gives the same numbers out again,
 *     but never the same stamps.
 * @param token lets its holder read this journal, and nothing else
 */
public record JournalPosition(String bank, long number, UUID stamp, String token) {
  /** The stamp of a food bank that has no facts yet. */
  public static final UUID START = new UUID(0, 0);

  /** Leaves the token out, so that no log holds it. */
  @Override
  public String toString() {
    return "entry " + number + " of " + bank;
  }
}
