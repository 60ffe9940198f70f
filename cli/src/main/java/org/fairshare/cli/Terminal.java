package org.fairshare.cli;

/** Keeps text from a file from acting on the terminal. */
final class Terminal {
  private Terminal() {}

  static String plain(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
