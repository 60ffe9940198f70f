package org.fairshare.report.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;

/**
 * A drawing in points from its lower left corner. Java's chart libraries draw through AWT, which
 * needs fonts that a server may not have.
 */
public final class Canvas {
  public static final float LABEL_SIZE = 7.5f;

  public record Spot(double x, double y) {}

  public final double width;
  public final double height;
  private final PdfTemplate pdf;

  Canvas(PdfWriter writer, double width, double height) {
    this.width = width;
    this.height = height;
    pdf = PdfTemplate.createTemplate(writer, (float) width, (float) height);
  }

  public void line(double x1, double y1, double x2, double y2, Color color, double thickness) {
    pdf.setColorStroke(color);
    pdf.setLineWidth((float) thickness);
    pdf.moveTo((float) x1, (float) y1);
    pdf.lineTo((float) x2, (float) y2);
    pdf.stroke();
  }

  public void box(double x, double y, double across, double up, Color color) {
    pdf.setColorFill(color);
    pdf.rectangle((float) x, (float) y, (float) across, (float) up);
    pdf.fill();
  }

  public void dot(Spot center, double radius, Color color) {
    outlineIn(color);
    pdf.circle((float) center.x, (float) center.y, (float) radius);
    pdf.fillStroke();
  }

  public void shape(List<List<Spot>> rings, Color color) {
    outlineIn(color);
    for (List<Spot> ring : rings) {
      if (!ring.isEmpty()) {
        pdf.moveTo((float) ring.get(0).x, (float) ring.get(0).y);
        ring.forEach(corner -> pdf.lineTo((float) corner.x, (float) corner.y));
        pdf.closePath();
      }
    }
    pdf.eoFillStroke();
  }

  /** The alignment is one of {@link Element}'s. */
  public void label(String text, double x, double y, int alignment, Color color) {
    pdf.beginText();
    pdf.setColorFill(color);
    float baseline = (float) y - LABEL_SIZE / 3;
    if (ShapedText.isNeededFor(text)) {
      ShapedLine line = new ShapedText(text).onOneLine();
      float partBefore =
          switch (alignment) {
            case Element.ALIGN_RIGHT -> 1;
            case Element.ALIGN_CENTER -> 0.5f;
            default -> 0;
          };
      line.draw(pdf, (float) x - partBefore * line.width(LABEL_SIZE), baseline, LABEL_SIZE);
    } else {
      pdf.setFontAndSize(Typeface.LATIN.font(), LABEL_SIZE);
      pdf.showTextAligned(alignment, text, (float) x, baseline, 0);
    }
    pdf.endText();
  }

  /** Cuts a user's text to the room that there is for it, and leaves each letter its marks. */
  public static String fitted(String text, double room) {
    if (widthOf(text) <= room) {
      return text;
    }
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    letters.setText(text);
    int kept = letters.next();
    for (int end = letters.next();
        end != BreakIterator.DONE && widthOf(text.substring(0, end) + "…") <= room;
        end = letters.next()) {
      kept = end;
    }
    return text.substring(0, Math.max(0, kept)) + "…";
  }

  public static double widthOf(String text) {
    return ShapedText.isNeededFor(text)
        ? new ShapedText(text).onOneLine().width(LABEL_SIZE)
        : Typeface.LATIN.font().getWidthPoint(text, LABEL_SIZE);
  }

  Image image() {
    return Image.getInstance(pdf);
  }

  private void outlineIn(Color fill) {
    pdf.setColorFill(fill);
    pdf.setColorStroke(Color.WHITE);
    pdf.setLineWidth(0.5f);
  }
}
