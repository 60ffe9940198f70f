package org.fairshare.report.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lays out headings, sentences, tables and drawings on US Letter pages. */
public final class Pages {
  private static final float MARGIN = 50;
  private static final float WIDTH = PageSize.LETTER.getWidth() - 2 * MARGIN;
  private static final float BODY = 10;
  private static final float SMALL = 8.5f;
  private static final float ROOM_FOR_A_FIRST_ROW = 110;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Document document = new Document(PageSize.LETTER, MARGIN, MARGIN, MARGIN, MARGIN);
  private final PdfWriter writer = PdfWriter.getInstance(document, bytes);

  private final String title;
  private final String bank;
  private final Footers footers;

  /** A report with its title on the first page, and numbered pages. */
  public static Pages report(String title, String bank) {
    Pages pages = new Pages(title, bank, Footers.onEveryPage(WIDTH, MARGIN));
    pages.start(Canvas.fitted(bank, WIDTH - 200) + " · " + title);
    return pages;
  }

  /** Pages that go to different readers, for each of whom {@link #start} begins a handout. */
  public static Pages handouts(String title, String bank) {
    return new Pages(title, bank, Footers.ofLongHandouts(WIDTH, MARGIN));
  }

  private Pages(String title, String bank, Footers footers) {
    this.title = title;
    this.bank = bank;
    this.footers = footers;
    writer.setPageEvent(footers);
    document.addTitle(bank + ": " + title);
    document.addCreator("Fairshare");
    document.open();
  }

  /**
   * Starts a page with the names of the food bank and of the document. Footers give the subject.
   */
  public void start(String subject) {
    footers.expectTheLastPage();
    newPage();
    footers.start(subject);
    add(Style.text(bank, 12, Style.MUTED), 0, 0);
    add(Style.bold(title, 22), 0, 12);
  }

  public void newPage() {
    document.newPage();
  }

  public void leaveTheFirstPage() {
    if (writer.getPageNumber() == 1) {
      newPage();
    }
  }

  /**
   * Starts a new page unless this one has so many points left, so that a heading stays with its
   * drawing.
   */
  public void keepTogether(double height) {
    if (writer.getVerticalPosition(false) - MARGIN < height) {
      newPage();
    }
  }

  public void heading(String text) {
    add(Style.bold(text, 14), 12, 4);
  }

  public void subheading(String text) {
    add(Style.bold(text, BODY), 6, 1);
  }

  /** A subheading that stays with the first row of its table. */
  public void tableHeading(String text) {
    keepTogether(ROOM_FOR_A_FIRST_ROW);
    subheading(text);
  }

  public void sentence(String text) {
    add(Style.text(text, BODY, Style.INK), 0, 3);
  }

  public void caption(String text) {
    add(Style.text(text, SMALL, Style.MUTED), 0, 4);
  }

  /** A warning about the figures beside it, if there is one. */
  public void note(@Nullable String text) {
    if (text != null) {
      add(Style.text(text, SMALL, Style.ORANGE.darker()), 0, 4);
    }
  }

  /** A row of large figures, each over its name. */
  public void tiles(Map<String, String> figuresByName) {
    PdfPTable table = new PdfPTable(figuresByName.size());
    table.setWidthPercentage(100);
    figuresByName.forEach(
        (name, figure) -> {
          PdfPCell cell = new PdfPCell();
          cell.setBackgroundColor(Style.WASH);
          cell.setBorder(Rectangle.NO_BORDER);
          cell.setPaddingLeft(10);
          cell.setPaddingBottom(12);
          float room = roomIn(cell, WIDTH / figuresByName.size());
          cell.addElement(Style.bold(figure, 14).toPhrase(writer, room));
          cell.addElement(Style.text(name, SMALL, Style.MUTED).toPhrase(writer, room));
          table.addCell(cell);
        });
    document.add(table);
  }

  /** The first row is the header, and repeats on each page. The first column holds names. */
  public void table(List<List<String>> rows) {
    float[] widths = new float[rows.get(0).size()];
    Arrays.fill(widths, 1);
    widths[0] = 1.5f;
    table(rows, widths, 1, 0);
  }

  /**
   * A table of columns with these relative widths, of which the first few hold text and the rest
   * figures.
   *
   * @param leastHeight of a row in points, to leave room for writing in it
   */
  public void table(List<List<String>> rows, float[] widths, int textColumns, float leastHeight) {
    PdfPTable table = new PdfPTable(widths);
    table.setWidthPercentage(100);
    table.setTotalWidth(WIDTH);
    table.setHeaderRows(1);
    table.setSpacingBefore(6);
    for (int y = 0; y < rows.size(); y++) {
      // Many scripts reach higher and lower than Latin does.
      float leading = rows.get(y).stream().anyMatch(ShapedText::isNeededFor) ? Text.LEADING : 1;
      for (int x = 0; x < widths.length; x++) {
        PdfPCell cell = new PdfPCell();
        Text text = Style.text(rows.get(y).get(x), SMALL, y == 0 ? Style.MUTED : Style.INK);
        cell.setPhrase(text.toPhrase(writer, roomIn(cell, table.getAbsoluteWidths()[x])));
        cell.setLeading(leading * SMALL, 0);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(y == 0 ? Style.MUTED : Style.RULE);
        cell.setHorizontalAlignment(x < textColumns ? Element.ALIGN_LEFT : Element.ALIGN_RIGHT);
        cell.setVerticalAlignment(
            y > 0 && leastHeight > 0 ? Element.ALIGN_TOP : Element.ALIGN_BOTTOM);
        cell.setMinimumHeight(y == 0 ? 0 : leastHeight);
        cell.setPaddingBottom(4.5f);
        table.addCell(cell);
      }
    }
    document.add(table);
  }

  public void drawing(double height, Consumer<Canvas> draw) {
    Canvas canvas = new Canvas(writer, WIDTH, height);
    draw.accept(canvas);
    writer.setStrictImageSequence(true);
    document.add(canvas.image());
  }

  public byte[] finish() {
    footers.expectTheLastPage();
    document.close();
    return bytes.toByteArray();
  }

  private static float roomIn(PdfPCell cell, float width) {
    return width - cell.getPaddingLeft() - cell.getPaddingRight();
  }

  private void add(Text text, float before, float after) {
    Paragraph paragraph = new Paragraph(text.toPhrase(writer, WIDTH));
    paragraph.setLeading(Text.LEADING * text.font().getSize(), 0);
    paragraph.setSpacingBefore(before);
    paragraph.setSpacingAfter(after);
    document.add(paragraph);
  }
}
