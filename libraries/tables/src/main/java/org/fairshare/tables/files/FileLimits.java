package org.fairshare.tables.files;

import org.fairshare.domain.Figures;
import org.fairshare.domain.input.TooLargeException;

/**
 * How large a file may be. Ten years of a large food bank's ledger are 2 million rows and 200 MiB.
 */
public final class FileLimits {
  public static final long FILE_BYTES = 500L << 20;
  public static final int ROWS = 5_000_000;
  static final int COLUMNS = 16_384;
  static final int ROW_BYTES = 1 << 20;

  /** A workbook's row with its markup, which is room for all the columns and a row's text. */
  static final int ROW_XML_BYTES = 8 << 20;

  static final long UNPACKED_BYTES = 1536L << 20;

  /** These are held in memory whole. */
  static final long XLS_BYTES = 20L << 20;

  static final int MERGED_CELLS = 4_000_000;
  static final long XLSX_TEXTS_BYTES = 48L << 20;
  static final long XLSX_OTHER_PART_BYTES = 8L << 20;

  private FileLimits() {}

  static TooLargeException tooManyRows() {
    return new TooLargeException(
        "A sheet has more than " + Figures.number(ROWS) + " rows. Split it by dates.");
  }

  static void refuseIfTooWide(int row, int columns, long characters) {
    if (columns > COLUMNS || characters > ROW_BYTES) {
      throw new TooLargeException(
          ("Row %d has more than %s columns, or too much text. Delete what is not needed, or look"
                  + " for line ends that were lost.")
              .formatted(row, Figures.number(COLUMNS)));
    }
  }

  static TooLargeException tooLargeUnpacked() {
    return tooLarge("The workbook, unpacked,", UNPACKED_BYTES, "Save the sheet as CSV.");
  }

  public static TooLargeException tooLarge(String what, long limit, String fix) {
    return new TooLargeException(
        what + " is over the limit of " + Figures.number((double) (limit >> 20)) + " MiB. " + fix);
  }
}
