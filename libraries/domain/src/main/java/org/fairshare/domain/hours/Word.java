package org.fairshare.domain.hours;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One word or phrase of a text of hours.
 *
 * @param text in lower case and with no accents
 * @param start where it stands in the text as it was written
 * @param meaning the days, weeks, time or season to which it limits an opening
 * @param doubt how it was taken, if it could mean something else, as in "was taken for noon"
 */
record Word(Kind kind, String text, int start, int end, Opening meaning, @Nullable String doubt) {
  /** One word in place of several that follow each other. */
  static Word joining(List<Word> words, Kind kind, Opening meaning) {
    return new Word(
        kind,
        String.join(" ", words.stream().map(Word::text).toList()),
        words.get(0).start,
        words.get(words.size() - 1).end,
        meaning,
        words.stream().map(Word::doubt).filter(doubt -> doubt != null).findFirst().orElse(null));
  }

  /** The symbols of their kinds, so that a run of words can be matched by a pattern. */
  static String shapeOf(List<Word> words) {
    StringBuilder shape = new StringBuilder();
    words.forEach(word -> shape.append(word.kind.symbol));
    return shape.toString();
  }

  static List<Word> only(String symbols, List<Word> words) {
    return words.stream().filter(word -> word.kind.isIn(symbols)).toList();
  }

  Word as(Kind other) {
    return new Word(other, text, start, end, Opening.ALWAYS, null);
  }

  Word limiting(Opening limits) {
    return new Word(kind, text, start, end, limits, doubt);
  }

  Word doubted(@Nullable String how) {
    return how == null ? this : new Word(kind, text, start, end, meaning, how);
  }

  boolean couldBeLunch() {
    return meaning.span().couldBeLunch();
  }
}
