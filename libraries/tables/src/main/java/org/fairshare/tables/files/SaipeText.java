package org.fairshare.tables.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.domain.input.UnreadableInputException;

/**
 * The Census Bureau's poverty estimates as fixed-width text, shown under the header that they lack.
 */
record SaipeText(Path file) implements Sheet {
  private static final int LONGEST_LINE = 400;
  private static final int NAME_START = 193;
  private static final int NAME_END = 238;
  private static final Pattern LINE =
      Pattern.compile("[ \\d]\\d [ \\d]{3} [ \\d.]{8} .{222,}(?i:est(\\d\\d)all\\.(?:txt|dat)).*");
  private static final List<String> HEADER =
      List.of("State FIPS Code", "County FIPS Code", "People in Poverty", "Name", "Year");

  static boolean isIn(Path file) throws IOException {
    try (InputStream in = TextEncoding.withoutMark(Files.newInputStream(file))) {
      return new String(in.readNBytes(LONGEST_LINE), StandardCharsets.ISO_8859_1)
          .lines()
          .limit(1)
          .anyMatch(LINE.asMatchPredicate());
    }
  }

  @Override
  public void read(RowVisitor visitor) throws IOException {
    try (RowLengthGuard in =
            new RowLengthGuard(TextEncoding.withoutMark(Files.newInputStream(file)));
        BufferedReader lines =
            new BufferedReader(new InputStreamReader(in, TextEncoding.WINDOWS))) {
      int number = 0;
      boolean goOn = visitor.visit(number, HEADER.stream().map(Cell::of).toList());
      for (String line = lines.readLine(); goOn && line != null; line = lines.readLine()) {
        in.rowEnded();
        goOn = visitor.visit(++number, cellsOf(line, number));
      }
    }
  }

  private static List<Cell> cellsOf(String line, int number) {
    Matcher match = LINE.matcher(line);
    if (Cell.of(line).isBlank()) {
      return List.of();
    }
    if (!match.matches()) {
      throw new UnreadableInputException(
          "has a line, " + number + ", that is not laid out like its first",
          "Download the file again.");
    }
    // The file's own name gives the year, and the series begins in 1989.
    int shortYear = Integer.parseInt(match.group(1));
    String year = Integer.toString(shortYear + (shortYear >= 89 ? 1900 : 2000));
    return Stream.of(
            line.substring(0, 2),
            line.substring(3, 6),
            line.substring(7, 15),
            line.substring(NAME_START, NAME_END),
            year)
        .map(Cell::of)
        .toList();
  }
}
