package org.fairshare.tables.values;

import java.util.Optional;

/** The words by which a cell says that a place, a truck or an entry counts, or no longer does. */
public final class StatusWords {
  /** As keys, for {@link YesOrNo#in}. */
  public static final String OPEN =
      "active|activ[oa]|open|current|inservice|inuse|available|running|operational|ok|approved"
          + "|(in)?goodstanding|posted|released|completed?";

  public static final String VOID = "void(ed)?|cancell?ed|deleted";

  public static final String CLOSED =
      "inactive|inactiv[oa]|notactive|deactivated|(temp|temporarily|permanently)?closed|blocked"
          + "|suspended|paused|(on)?hold|terminated|former|archived|"
          + VOID
          + "|(outof|notin)(service|use)|oos|unavailable|sold|retired|disposed|decommissioned"
          + "|scrapped|totall?ed|in(the)?shop|(in|under)repair";

  private StatusWords() {}

  /** Empty for any other word, and for a bare yes or no, whose sense only the header tells. */
  public static Optional<Boolean> isOpen(String text) {
    return YesOrNo.in(text, "yes", "no").isPresent()
        ? Optional.empty()
        : YesOrNo.in(text, OPEN, CLOSED);
  }
}
