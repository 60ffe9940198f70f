package org.fairshare.tables.files;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.LongStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.TooLargeException;

/**
 * The cells of a sheet that are merged down over several rows, from the top. There can be millions,
 * so each is packed into a long.
 */
public final class MergedRanges implements Iterable<MergedRanges.Range> {
  private static final int ROW_BITS = 24;
  private static final int COLUMN_BITS = 15;

  /**
   * Rows are numbered from 1, and columns from 0.
   *
   * @param column the leftmost, which holds the value
   */
  public record Range(int firstRow, int lastRow, int column) {}

  /** Takes the ranges in any order. */
  static final class Builder {
    private final LongStream.Builder packed = LongStream.builder();
    private int count;

    /** Leaves out a range that lies in one row, or outside any sheet. */
    void add(int firstRow, int lastRow, int column) {
      if (firstRow < 1
          || lastRow <= firstRow
          || lastRow >> ROW_BITS != 0
          || column >> COLUMN_BITS != 0) {
        return;
      }
      if (++count > FileLimits.MERGED_CELLS) {
        throw new TooLargeException(
            "A sheet has more than "
                + Figures.number(FileLimits.MERGED_CELLS)
                + " cells that are merged over rows. Split it by dates.");
      }
      packed.add(((((long) firstRow << ROW_BITS) | lastRow) << COLUMN_BITS) | column);
    }

    MergedRanges build() {
      long[] sorted = packed.build().toArray();
      Arrays.sort(sorted);
      return new MergedRanges(sorted);
    }
  }

  private final long[] packed;

  private MergedRanges(long[] packed) {
    this.packed = packed;
  }

  @Override
  public Iterator<Range> iterator() {
    return Arrays.stream(packed).mapToObj(MergedRanges::unpacked).iterator();
  }

  private static Range unpacked(long range) {
    long rows = range >> COLUMN_BITS;
    return new Range(
        (int) (rows >> ROW_BITS),
        (int) (rows % (1 << ROW_BITS)),
        (int) (range % (1 << COLUMN_BITS)));
  }
}
