package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.fairshare.domain.input.Format;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells how a text file is encoded. */
final class TextEncoding {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final Format<Charset> NAME =
      new Format<>(
          name ->
              Optional.of(name)
                  .filter(text -> text.matches("\\w[\\w-]*") && Charset.isSupported(text))
                  .map(Charset::forName),
          "Name an encoding such as UTF-8, windows-1252 or MacRoman.",
          UTF_8);

  private TextEncoding() {}

  static Charset of(Path file, Optional<String> stated) throws IOException {
    if (stated.isPresent()) {
      return NAME.read("encoding", stated.get());
    }
    String detected = requireNonNullElse(detect(file), WINDOWS.name());
    // Its guess at another script rests on too few letters. UTF-8 is read strictly, so a file that
    // is none gets a question.
    return detected.matches("(?i)UTF-.*|windows-1252") ? Charset.forName(detected) : UTF_8;
  }

  /** The detector is slow and reads to the end, so a line with no end is refused on the way. */
  private static @Nullable String detect(Path file) throws IOException {
    try (RowLengthGuard lines = new RowLengthGuard(Files.newInputStream(file))) {
      return UniversalDetector.detectCharset(
          new ProxyInputStream(lines) {
            @Override
            public int read(byte[] block) throws IOException {
              int length = super.read(block);
              for (int i = 0; i < length; i++) {
                if (block[i] == '\n' || block[i] == '\r') {
                  lines.rowEnded();
                  break;
                }
              }
              return length;
            }
          });
    }
  }

  static BOMInputStream withoutMark(InputStream in) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(in)
        .setByteOrderMarks(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE)
        .get();
  }
}
