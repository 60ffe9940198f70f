package org.fairshare.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Some paragraphs in one size, weight and color. */
record Text(String words, Font font) {
  /** In ems, from one baseline to the next. */
  static final float LEADING = 1.35f;

  /** In ems: the room around a shaped line, outside which its glyphs would be cut off. */
  private static final float ABOVE = 1.3f;

  private static final float BELOW = 0.8f;
  private static final float BESIDE = 0.25f;

  /**
   * For a column of this width. OpenPDF breaks plain paragraphs into lines itself. It gets each
   * line of the others as a drawing, which still holds its text.
   */
  Phrase toPhrase(PdfWriter writer, float width) {
    if (!ShapedText.isNeededFor(words)) {
      return new Phrase(words, font);
    }
    Phrase phrase = new Phrase("", font);
    for (String paragraph : words.lines().toList()) {
      if (!phrase.isEmpty()) {
        phrase.add(new Chunk("\n", font));
      }
      if (ShapedText.isNeededFor(paragraph)) {
        addLines(new ShapedText(paragraph), phrase, writer, width);
      } else {
        phrase.add(new Chunk(paragraph, font));
      }
    }
    return phrase;
  }

  private void addLines(ShapedText text, Phrase phrase, PdfWriter writer, float width) {
    float size = font.getSize();
    // One more margin allows for a letter that takes a wider form at the end of a line.
    List<ShapedLine> lines = text.lines(size, width - 3 * BESIDE * size);
    float widest = (float) lines.stream().mapToDouble(line -> line.width(size)).max().orElse(0);
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        phrase.add(new Chunk("\n", font));
      }
      ShapedLine line = lines.get(i);
      float indent = text.isRightToLeft() ? widest - line.width(size) : 0;
      Image image = draw(line, indent, Math.min(width - 0.01f, widest + 2 * BESIDE * size), writer);
      phrase.add(new Chunk(image, -BESIDE * size, -BELOW * size));
    }
  }

  private Image draw(ShapedLine line, float indent, float width, PdfWriter writer) {
    float size = font.getSize();
    PdfTemplate pdf = PdfTemplate.createTemplate(writer, width, (ABOVE + BELOW) * size);
    pdf.beginText();
    pdf.setColorFill(font.getColor());
    if (font.isBold()) {
      // As OpenPDF makes plain text bold.
      pdf.setTextRenderingMode(PdfContentByte.TEXT_RENDER_MODE_FILL_STROKE);
      pdf.setColorStroke(font.getColor());
      pdf.setLineWidth(size / 30);
    }
    line.draw(pdf, BESIDE * size + indent, BELOW * size, size);
    pdf.endText();
    try {
      // Or else every line would stay in memory until the document ends.
      writer.releaseTemplate(pdf);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Image.getInstance(pdf);
  }
}
