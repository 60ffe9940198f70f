package org.fairshare.tables.fuzz;

import static org.fairshare.tables.support.Ods.cell;
import static org.fairshare.tables.support.Ods.row;
import static org.fairshare.tables.support.Ods.sheet;
import static org.fairshare.tables.support.Ods.texts;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.tables.support.Archives;
import org.fairshare.tables.support.Ods;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes the XML inside a sound ods file. */
class OdsContentFuzz {
  private static final String CONTENT = "content.xml";
  private static final Map<String, byte[]> PARTS =
      Archives.partsOf(
          Ods.of(
              sheet(
                  "Ledger",
                  row("", texts("Date", "County", "Food Type", "Pounds")),
                  row(
                      "table:number-rows-repeated='2' table:visibility='collapse'",
                      cell("office:value-type='date' office:date-value='2016-03-04'", ""),
                      cell("table:number-rows-spanned='2'", "<text:p>Wake<text:s/></text:p>"),
                      cell("office:value-type='time' office:time-value='PT9H30M'", ""),
                      cell("table:formula='of:=6*7' office:value='42'", "")))));

  static Stream<byte[]> seeds() {
    return Stream.of(PARTS.get(CONTENT));
  }

  @MethodSource("seeds")
  @FuzzTest
  void readsOrRefuses(byte[] content) {
    Upload.assertReadOrRefused(Archives.with(PARTS, CONTENT, content));
  }
}
