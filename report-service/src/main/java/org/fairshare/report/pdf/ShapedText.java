package org.fairshare.report.pdf;

import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A paragraph that OpenPDF cannot set by itself, since it needs other fonts, joined letters or
 * another direction. This gives each letter its font and its direction, and breaks the lines.
 */
final class ShapedText {
  private static final String ISOLATE = Character.toString(0x2066);
  private static final String END_OF_ISOLATE = Character.toString(0x2069);
  private static final String LEFT_TO_RIGHT_MARK = Character.toString(0x200e);
  private static final String RIGHT_TO_LEFT = "[\\p{IsArabic}\\p{IsHebrew}\\p{IsSyriac}]";
  private static final Pattern END_OF_A_NAME =
      Pattern.compile("(" + RIGHT_TO_LEFT + "\\p{M}*)(?= ?[:,(·])");
  private static final Pattern PHONE_NUMBER =
      Pattern.compile("(?<!\\d)(\\+?1[-. ])?(\\(\\d{3}\\) ?|\\d{3}[-. ])?\\d{3}[-. ]\\d{4}(?!\\d)");
  private static final Pattern MARK_OF_DIRECTION =
      Pattern.compile("[\\x{200e}\\x{200f}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]");

  /** Java finds the words of Thai, which has no spaces, only with this locale's dictionary. */
  private static final Locale THAI = Locale.forLanguageTag("th");

  private final String text;
  private final List<Typeface> faces = new ArrayList<>();
  private final List<Integer> depths;
  private final boolean isRightToLeft;

  ShapedText(String paragraph) {
    isRightToLeft = readsRightToLeft(paragraph);
    StringBuilder printable = new StringBuilder();
    Typeface last = Typeface.LATIN;
    for (int letter : withMarksOfDirection(paragraph, isRightToLeft).codePoints().toArray()) {
      int shown = Character.isISOControl(letter) || Character.isWhitespace(letter) ? ' ' : letter;
      Typeface face = Typeface.find(shown, last);
      last = face == null ? Typeface.LATIN : face;
      // A letter that no font has would otherwise vanish without a trace.
      printable.appendCodePoint(face == null ? '?' : shown);
      faces.addAll(Collections.nCopies(printable.length() - faces.size(), last));
    }
    text = printable.toString();
    Bidi directions =
        new Bidi(text, isRightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    depths = IntStream.range(0, text.length()).mapToObj(directions::getLevelAt).toList();
  }

  /** Whether one font's glyphs, one for each letter and from left to right, will not do. */
  static boolean isNeededFor(String text) {
    return text.codePoints()
        .anyMatch(
            letter ->
                letter != '\n'
                    && (!Typeface.LATIN.has(letter)
                        || runsRightToLeft(letter)
                        || Character.getType(letter) == Character.FORMAT
                        || Character.getType(letter) == Character.NON_SPACING_MARK));
  }

  static String withoutMarksOfDirection(String text) {
    return MARK_OF_DIRECTION.matcher(text).replaceAll("");
  }

  boolean isRightToLeft() {
    return isRightToLeft;
  }

  ShapedLine onOneLine() {
    return new ShapedLine(text, faces, depths);
  }

  /** From the top. A word that is wider than a line is broken between two of its clusters. */
  List<ShapedLine> lines(float size, float width) {
    double[] widths = new double[text.length()];
    BitSet clusterStarts = new BitSet();
    for (ShapedLine.Cluster cluster : onOneLine().clusters()) {
      widths[cluster.start()] = size * cluster.ems();
      clusterStarts.set(cluster.start());
    }
    BreakIterator breaks =
        BreakIterator.getLineInstance(faces.contains(Typeface.THAI) ? THAI : Locale.ROOT);
    breaks.setText(text);
    List<ShapedLine> lines = new ArrayList<>();
    int start = 0;
    double used = 0;
    for (int at = 0; at < text.length(); at++) {
      used += widths[at];
      if (used > width && at > start && clusterStarts.get(at) && text.charAt(at) != ' ') {
        int word = breaks.isBoundary(at) ? at : breaks.preceding(at);
        int end = word > start ? word : at;
        lines.add(line(start, end));
        start = end;
        used = 0;
        at = end - 1;
      }
    }
    lines.add(line(start, text.length()));
    return lines;
  }

  private ShapedLine line(int start, int end) {
    return new ShapedLine(
        text.substring(start, end).stripTrailing(),
        faces.subList(start, end),
        depths.subList(start, end));
  }

  /**
   * Unicode goes by the first letter, but an English sentence may start with an Arabic name. So
   * most of the letters decide, unless both the first and the last run from right to left.
   */
  private static boolean readsRightToLeft(String paragraph) {
    List<Boolean> letters =
        paragraph
            .codePoints()
            .filter(Character::isLetter)
            .mapToObj(ShapedText::runsRightToLeft)
            .toList();
    return 2 * Collections.frequency(letters, true) > letters.size()
        || (!letters.isEmpty() && letters.get(0) && letters.get(letters.size() - 1));
  }

  /**
   * After an Arabic word, Unicode shows 919-555-0100 as 0100-555-919. In an English sentence, it
   * also draws the figure that follows an Arabic name to the wrong side of that name.
   */
  private static String withMarksOfDirection(String paragraph, boolean isRightToLeft) {
    String marked = PHONE_NUMBER.matcher(paragraph).replaceAll(ISOLATE + "$0" + END_OF_ISOLATE);
    return isRightToLeft
        ? marked
        : END_OF_A_NAME.matcher(marked).replaceAll("$1" + LEFT_TO_RIGHT_MARK);
  }

  private static boolean runsRightToLeft(int letter) {
    byte direction = Character.getDirectionality(letter);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }
}
