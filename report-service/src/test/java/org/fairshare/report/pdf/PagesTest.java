package org.fairshare.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagesTest {
  @Test
  void aTablesHeadingStaysWithItsFirstRow() throws IOException {
    for (int lines = 30; lines <= 42; lines++) {
      Pages pages = Pages.handouts("A list", "A made-up food bank");
      IntStream.range(0, lines).forEach(line -> pages.sentence("A line"));
      pages.tableHeading("Trip");
      pages.table(List.of(List.of("Stop", "Pounds"), List.of("Alder", "1\n2\n3\n4")));

      try (PdfReader pdf = new PdfReader(pages.finish())) {
        assertThat(new PdfTextExtractor(pdf).getTextFromPage(pdf.getNumberOfPages()))
            .as("after %d lines", lines)
            .contains("Trip", "Alder");
      }
    }
  }

  @Test
  void eachPageOfALongHandoutSaysWhoseItIs() throws IOException {
    Pages pages = Pages.handouts("A list", "A made-up food bank");
    pages.start("Truck 1");
    IntStream.range(0, 50).forEach(line -> pages.sentence("A line"));
    pages.start("Truck 2");
    pages.sentence("A line");

    try (PdfReader pdf = new PdfReader(pages.finish())) {
      PdfTextExtractor text = new PdfTextExtractor(pdf);
      assertThat(text.getTextFromPage(1)).contains("Truck 1", "Page 1, continued on the next");
      assertThat(text.getTextFromPage(2)).contains("Truck 1", "Page 2").doesNotContain("continued");
      assertThat(text.getTextFromPage(3)).doesNotContain("Page");
    }
  }
}
