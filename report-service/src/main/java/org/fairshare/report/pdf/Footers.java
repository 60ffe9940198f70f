package org.fairshare.report.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;

/** Prints what a page belongs to, and its number within that, so that no loose page is lost. */
final class Footers extends PdfPageEventHelper {
  private static final float HEIGHT = 12;

  private final float width;
  private final float margin;
  private final boolean isForHandouts;
  private String subject = "";
  private int page;
  private boolean isLast;

  private Footers(float width, float margin, boolean isForHandouts) {
    this.width = width;
    this.margin = margin;
    this.isForHandouts = isForHandouts;
  }

  static Footers onEveryPage(float width, float margin) {
    return new Footers(width, margin, false);
  }

  /** A handout of one page gets none. */
  static Footers ofLongHandouts(float width, float margin) {
    return new Footers(width, margin, true);
  }

  void start(String nextSubject) {
    subject = nextSubject;
    page = 0;
    isLast = false;
  }

  void expectTheLastPage() {
    isLast = true;
  }

  @Override
  public void onEndPage(PdfWriter writer, Document document) {
    page++;
    if (isForHandouts && isLast && page == 1) {
      return;
    }
    String number = "Page " + page + (isForHandouts && !isLast ? ", continued on the next" : "");
    Canvas footer = new Canvas(writer, width, HEIGHT);
    footer.label(
        Canvas.fitted(subject, width - 130), 0, HEIGHT / 2, Element.ALIGN_LEFT, Style.MUTED);
    footer.label(number, width, HEIGHT / 2, Element.ALIGN_RIGHT, Style.MUTED);
    writer.getDirectContent().addImage(footer.image(), width, 0, 0, HEIGHT, margin, margin / 2);
  }
}
