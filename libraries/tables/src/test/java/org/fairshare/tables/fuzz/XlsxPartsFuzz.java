package org.fairshare.tables.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.tables.support.Archives;
import org.fairshare.tables.support.Book;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes the XML inside a sound archive, which a change to the packed bytes seldom reaches. */
class XlsxPartsFuzz {
  private static final Map<String, byte[]> PARTS =
      Archives.partsOf(Samples.workbook(Book.Format.XLSX));
  private static final List<String> NAMES =
      List.of(
          "xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/sharedStrings.xml", "xl/styles.xml");

  /** The last byte of an input says which part the others replace. */
  static Stream<byte[]> seeds() {
    return IntStream.range(0, NAMES.size())
        .mapToObj(
            index -> {
              byte[] part = PARTS.get(NAMES.get(index));
              byte[] input = Arrays.copyOf(part, part.length + 1);
              input[part.length] = (byte) index;
              return input;
            });
  }

  @MethodSource("seeds")
  @FuzzTest
  void readsOrRefuses(byte[] input) {
    if (input.length > 0) {
      String name = NAMES.get(Math.floorMod(input[input.length - 1], NAMES.size()));
      Upload.assertReadOrRefused(
          Archives.with(PARTS, name, Arrays.copyOf(input, input.length - 1)));
    }
  }
}
