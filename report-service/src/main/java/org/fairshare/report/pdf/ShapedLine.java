package org.fairshare.report.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfGlyphArray;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fairshare.report.pdf.Shaper.Glyph;

/** A line of text in any scripts, as glyphs in the order in which they stand on the page. */
final class ShapedLine {
  /** Letters that are drawn as one, such as a syllable of Hindi, and where in the text they are. */
  record Cluster(int start, String letters, Typeface face, List<Glyph> glyphs) {
    double ems() {
      return glyphs.stream().mapToDouble(Glyph::advance).sum();
    }
  }

  private final List<Cluster> clusters = new ArrayList<>();

  /**
   * @param faces for each char of the text
   * @param depths for each char, its level in Unicode's bidirectional algorithm
   */
  ShapedLine(String text, List<Typeface> faces, List<Integer> depths) {
    List<List<Cluster>> runs = new ArrayList<>();
    byte[] levels = new byte[text.length()];
    int start = 0;
    for (int end = 1; end <= text.length(); end++) {
      int level = depths.get(start);
      if (end == text.length() || faces.get(end) != faces.get(start) || depths.get(end) != level) {
        levels[runs.size()] = (byte) level;
        runs.add(shape(text.substring(start, end), start, faces.get(start), level % 2 == 1));
        start = end;
      }
    }
    Integer[] order = new Integer[runs.size()];
    Arrays.setAll(order, run -> run);
    if (order.length > 0) {
      Bidi.reorderVisually(levels, 0, order, 0, order.length);
    }
    for (int run : order) {
      clusters.addAll(runs.get(run));
    }
  }

  /** From left to right. */
  List<Cluster> clusters() {
    return clusters;
  }

  float width(float size) {
    return size * (float) clusters.stream().mapToDouble(Cluster::ems).sum();
  }

  /** From the left end of its baseline. The caller has begun a text, and set its color. */
  void draw(PdfContentByte pdf, float x, float y, float size) {
    float pen = x;
    Typeface face = null;
    for (Cluster cluster : clusters) {
      if (cluster.face != face) {
        face = cluster.face;
        pdf.setFontAndSize(face.font(), size);
      }
      // A joined glyph stands for no one letter, so this tells a search or a screen reader.
      PdfDictionary meaning = new PdfDictionary();
      meaning.put(PdfName.ACTUALTEXT, new PdfString(cluster.letters, PdfObject.TEXT_UNICODE));
      pdf.beginMarkedContentSequence(PdfName.SPAN, meaning, true);
      for (Glyph glyph : cluster.glyphs) {
        PdfGlyphArray one = new PdfGlyphArray();
        one.add(glyph.id());
        pdf.setTextMatrix(pen + size * glyph.right(), y + size * glyph.up());
        pdf.showText(one);
        pen += size * glyph.advance();
      }
      pdf.endMarkedContentSequence();
    }
  }

  private static List<Cluster> shape(String run, int offset, Typeface face, boolean isRightToLeft) {
    NavigableMap<Integer, List<Glyph>> byStart = new TreeMap<>();
    for (Glyph glyph : face.shaper().shape(run, isRightToLeft)) {
      byStart.computeIfAbsent(glyph.cluster(), start -> new ArrayList<>()).add(glyph);
    }
    List<Cluster> shaped = new ArrayList<>();
    for (Map.Entry<Integer, List<Glyph>> each : byStart.entrySet()) {
      Integer next = byStart.higherKey(each.getKey());
      String letters =
          ShapedText.withoutMarksOfDirection(
              run.substring(each.getKey(), next == null ? run.length() : next));
      if (!letters.isEmpty()) {
        shaped.add(new Cluster(offset + each.getKey(), letters, face, each.getValue()));
      }
    }
    if (isRightToLeft) {
      Collections.reverse(shaped);
    }
    return shaped;
  }
}
