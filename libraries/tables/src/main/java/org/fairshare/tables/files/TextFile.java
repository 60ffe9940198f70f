package org.fairshare.tables.files;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.UnreadableInputException;

/** A text file as rows, split at one separator. */
record TextFile(Path file, Charset charset, boolean guessed, char delimiter) implements Sheet {
  /** How UTF-8's accents and quotation marks come out when they are read as Windows-1252. */
  private static final Pattern GARBLED = Pattern.compile("[ÂÃ][\\u00a0-¿–-›€™ŒœŠšŸŽžƒˆ˜]|â€");

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** Offers the file under each separator. The right one is that which reveals the header. */
  static TableFile open(Path file, Optional<String> encoding) throws IOException {
    Charset charset = TextEncoding.of(file, encoding);
    boolean guessed = encoding.isEmpty() && charset.equals(TextEncoding.WINDOWS);
    List<Sheet> sheets =
        SaipeText.isIn(file)
            ? List.of(new SaipeText(file))
            : SEPARATORS.stream()
                .<Sheet>map(separator -> new TextFile(file, charset, guessed, separator))
                .toList();

    List<String> notes =
        guessed
            ? List.of(
                "The file is not UTF-8, so it was read as Windows-1252. If its accents look wrong,"
                    + " give encoding=.")
            : List.of();
    return new TableFile(sheets, notes, () -> {});
  }

  @Override
  public Optional<Character> separator() {
    return Optional.of(delimiter);
  }

  @Override
  public void read(RowVisitor visitor) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int number = 0;
    try (RowLengthGuard in =
            new RowLengthGuard(TextEncoding.withoutMark(Files.newInputStream(file)));
        CSVParser parser = format.parse(new InputStreamReader(in, charset.newDecoder()))) {
      for (CSVRecord row : parser) {
        in.rowEnded();
        FileLimits.refuseIfTooWide(number + 1, row.size(), 0);
        List<Cell> cells = new ArrayList<>(row.size());
        for (int i = 0; i < row.size(); i++) {
          if (number == 0 && row.get(i).indexOf(0) >= 0) {
            throw notInItsCharset();
          }
          refuseAMixOfEncodings(row.get(i), number + 1);
          refuseSwallowedRows(row.get(i), row.size(), number + 1);
          cells.add(Cell.of(row.get(i)));
        }
        if (!visitor.visit(++number, cells)) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new UnreadableInputException(
            "has a quote in row " + (number + 1) + " that is never closed",
            "Close it, or remove it.");
      }
      if (e.getCause() instanceof CharacterCodingException) {
        throw notInItsCharset();
      }
      throw e;
    }
  }

  private UnreadableInputException notInItsCharset() {
    return new UnreadableInputException(
        "is not " + charset + " text",
        "Save it as CSV UTF-8, or name its encoding, as in encoding=windows-1252 or"
            + " encoding=UTF-16LE.");
  }

  private void refuseAMixOfEncodings(String cell, int number) {
    if (guessed && GARBLED.matcher(cell).find()) {
      throw new UnreadableInputException(
          "mixes two encodings, so that row %s would read \"%s\""
              .formatted(number, Problem.shortened(cell)),
          "Mend the accents and save it as CSV UTF-8, or accept that with encoding=windows-1252.");
    }
  }

  /** A stray quote turns the rows up to the next quote into one cell. */
  private void refuseSwallowedRows(String cell, int width, int number) {
    if (width > 3
        && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
        && cell.lines()
            .skip(1)
            .anyMatch(line -> line.chars().filter(c -> c == delimiter).count() == width - 1)) {
      throw new UnreadableInputException(
          "has a quote in row " + number + " that takes in the rows below it",
          "Close it, or remove it.");
    }
  }
}
