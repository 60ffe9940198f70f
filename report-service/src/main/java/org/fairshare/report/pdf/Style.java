package org.fairshare.report.pdf;

import com.lowagie.text.Font;
import java.awt.Color;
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

  private Style() {}

  static Text text(String text, float size, Color color) {
    return new Text(text, new Font(Typeface.LATIN.font(), size, Font.NORMAL, color));
  }

  static Text bold(String text, float size) {
    return new Text(text, new Font(Typeface.LATIN.font(), size, Font.BOLD, INK));
  }

  public static String whole(double value) {
    return Figures.whole(value);
  }
}
