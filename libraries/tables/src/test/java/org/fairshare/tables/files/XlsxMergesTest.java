package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.tables.files.MergedRanges.Range;
import org.junit.jupiter.api.Test;

class XlsxMergesTest {
  @Test
  void findsRangesHoweverTheXmlIsWritten() throws IOException {
    String xml =
        """
        <t>&lt;mergeCell ref="A1:A9"/></t></sheetData><mergeCells count="5">
        <x:mergeCell xmlns:x="urn:x" ref = 'AB2000000:AC2000002' />
        <mergeCell ref="$B$2:$B$3"></mergeCell>
        <mergeCell ref="A1:D1"/><mergeCell ref="C7"/><mergeCell ref="A0:A99999999"/>
        """;

    for (byte[] bytes : List.of(xml.getBytes(UTF_8), xml.getBytes(UTF_16))) {
      assertThat(XlsxMerges.in(new ByteArrayInputStream(bytes)))
          .containsExactly(new Range(2, 3, 1), new Range(2_000_000, 2_000_002, 27));
    }
  }

  @Test
  void losesNoRangeWhereOneBlockEndsAndTheNextBegins() throws IOException {
    List<Range> ranges =
        IntStream.range(1, 50_000).mapToObj(i -> new Range(2 * i, 2 * i + 1, 0)).toList();
    String xml =
        ranges.stream()
            .map(range -> "<mergeCell ref=\"A" + range.firstRow() + ":A" + range.lastRow() + "\"/>")
            .collect(Collectors.joining());

    assertThat(XlsxMerges.in(new ByteArrayInputStream(xml.getBytes(UTF_8))))
        .containsExactlyElementsOf(ranges);
  }

  @Test
  void refusesMoreRangesThanItMayHold() {
    MergedRanges.Builder ranges = new MergedRanges.Builder();
    IntStream.rangeClosed(1, FileLimits.MERGED_CELLS).forEach(row -> ranges.add(row, row + 1, 0));

    assertThatThrownBy(() -> ranges.add(1, 2, 1)).isInstanceOf(TooLargeException.class);
  }
}
