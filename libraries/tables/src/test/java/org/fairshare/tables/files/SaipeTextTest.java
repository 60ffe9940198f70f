package org.fairshare.tables.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairshare.tables.support.SaipeLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaipeTextTest {
  private static final String WAKE = SaipeLines.of(37, 183, 900, "Wake County", "est16all.txt");

  @TempDir Path folder;

  @Test
  void givesFixedWidthLinesAHeaderAndAYear() throws IOException {
    assertThat(rowsOf(WAKE + SaipeLines.of(1, 1, 70, "Autauga County", "EST95ALL.DAT")))
        .containsExactly(
            List.of("State FIPS Code", "County FIPS Code", "People in Poverty", "Name", "Year"),
            List.of("37", "183", "900", "Wake County", "2016"),
            List.of("1", "1", "70", "Autauga County", "1995"));
  }

  @Test
  void refusesALineThatIsCutShort() {
    assertThatThrownBy(() -> rowsOf(WAKE + WAKE.substring(0, 100)))
        .hasMessageContaining("line, 2,");
  }

  private List<List<String>> rowsOf(String text) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (TableFile file =
        TableFile.open(Files.writeString(folder.resolve("file"), text), Optional.empty())) {
      file.sheets()
          .get(0)
          .read((number, cells) -> rows.add(cells.stream().map(Cell::text).toList()));
    }
    return rows;
  }
}
