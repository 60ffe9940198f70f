package org.fairshare.tables.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.stream.Stream;
import org.fairshare.tables.support.Book;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes the bytes of whole workbooks. */
class WorkbookFuzz {
  static Stream<byte[]> seeds() {
    return Stream.of(Book.Format.values()).map(Samples::workbook);
  }

  @MethodSource("seeds")
  @FuzzTest
  void readsOrRefuses(byte[] file) {
    Upload.assertReadOrRefused(file);
  }
}
