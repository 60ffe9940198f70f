package org.fairshare.domain.deliveries;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows an address that serves the mail, and not a truck. */
public final class PostBox {
  private static final Pattern BOX =
      Pattern.compile("(?i)(\\bp\\.? ?o\\.? ?|\\bpost office |^)box #? ?\\d+");
  private static final Pattern STREET = Pattern.compile("\\b\\d+\\w? +\\w");

  private PostBox() {}

  /** Whether the address has a box, and no number on a street beside it. */
  public static boolean isAllOf(String address) {
    Matcher box = BOX.matcher(address);
    return box.find() && !STREET.matcher(box.replaceAll(",")).find();
  }
}
