package org.fairshare.domain.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int MOST_EDITS = 3;

  private Spelling() {}

  public static Optional<String> nearest(String typed, Collection<String> words) {
    int allowed = Math.min(MOST_EDITS, Math.max(1, typed.length() / 3));
    return words.stream()
        .filter(word -> Math.abs(word.length() - typed.length()) <= allowed)
        .filter(word -> edits(typed, word) <= allowed)
        .min(Comparator.comparingInt(word -> edits(typed, word)));
  }

  /** The Levenshtein distance, without regard to case. */
  private static int edits(String a, String b) {
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int[] current = new int[previous.length];
      current[0] = i + 1;
      for (int j = 0; j < b.length(); j++) {
        int replace = previous[j] + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
        current[j + 1] = Math.min(replace, 1 + Math.min(previous[j + 1], current[j]));
      }
      previous = current;
    }
    return previous[b.length()];
  }
}
