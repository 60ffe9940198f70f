package org.fairshare.data.deliveries.stops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fairshare.domain.hours.Hours;
import org.fairshare.testing.Figure;
import org.fairshare.testing.SharedFiles;
import org.junit.jupiter.api.Test;

class ReferenceHoursTest {
  @Test
  void everyTextOfTheReferenceListIsReadAsItIsMeant() throws IOException {
    List<CSVRecord> rows;
    try (Reader file = Files.newBufferedReader(SharedFiles.named("awkward-lists/hours.csv"))) {
      rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(file).getRecords();
    }

    List<CSVRecord> misread = rows.stream().filter(row -> !isReadRightly(row)).toList();

    Figure.print("%d of %d hours are read rightly", rows.size() - misread.size(), rows.size());
    assertThat(rows).isNotEmpty();
    assertThat(misread).isEmpty();
  }

  private static boolean isReadRightly(CSVRecord row) {
    Hours hours = Hours.read(row.get("text"));
    String means = row.get("means");
    if (means.startsWith("ask a person")) {
      return !hours.wasUnderstood()
          && hours.openings().isEmpty()
          && hours.closed() == means.contains("no truck");
    }
    // The list words its seasons with "else", and Fairshare names the months of each.
    return row.get("form").equals("season")
        ? hours.isCertain() && hours.openings().equals(Hours.read(means).openings())
        : hours.inWords().equals(means);
  }
}
