package org.fairshare.report.board;

import java.util.List;
import org.fairshare.report.pdf.Pages;

/** Something that a board could decide, and why it should. */
record Decision(String question, String reason) {
  /** A county this far under the others, or under its plan, is worth the board's time. */
  static final double BEHIND = 0.9;

  /** Of the food, a loss that any food bank has. */
  static final double LITTLE_WASTE = 0.02;

  private static final int MOST = 3;

  /** A question, and a reason of two lines. */
  private static final double HEIGHT = 52;

  /** Prints the first few. Those that a full page has no room for go whole onto the next. */
  static void addTo(Pages pages, List<Decision> decisions) {
    if (!decisions.isEmpty()) {
      pages.keepTogether(HEIGHT + 36);
      pages.heading("To decide");
    }
    for (Decision decision : decisions.subList(0, Math.min(MOST, decisions.size()))) {
      pages.keepTogether(HEIGHT);
      pages.subheading(decision.question);
      pages.sentence(decision.reason);
    }
  }
}
