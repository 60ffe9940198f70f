package org.fairshare.report.pdf;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import org.fairshare.domain.Figures;

/** The type and colors of the PDF files. The colors can be told apart with any color blindness. */
public final class Style {
  public static final Color INK = new Color(0x1c2733);
  public static final Color MUTED = new Color(0x5a6673);
  public static final Color RULE = new Color(0xd5dbe1);
  public static final Color WASH = new Color(0xf1f4f7);
  public static final Color BLUE = new Color(0x0072b2);
  public static final Color PALE_BLUE = new Color(0xcfe5f2);
  public static final Color ORANGE = new Color(0xd55e00);

  /** It comes with OpenPDF, so the report needs no font of the machine's. */
  static final BaseFont FACE = load("font-fallback/LiberationSans-Regular.ttf");

  private Style() {}

  static Phrase text(String text, float size, Color color) {
    return new Phrase(printable(text), new Font(FACE, size, Font.NORMAL, color));
  }

  static Phrase bold(String text, float size) {
    return new Phrase(printable(text), new Font(FACE, size, Font.BOLD, INK));
  }

  /** A letter that the font lacks would otherwise vanish without a trace. */
  static String printable(String text) {
    return text.codePoints()
        .mapToObj(
            letter -> letter == '\n' || FACE.charExists(letter) ? Character.toString(letter) : "?")
        .collect(Collectors.joining());
  }

  public static String whole(double value) {
    return Figures.whole(value);
  }

  private static BaseFont load(String resource) {
    try {
      return BaseFont.createFont(resource, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
