package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.UnreadableInputException;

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
    try (BOMInputStream in = withoutMark(Files.newInputStream(file))) {
      if (in.hasBOM() && !in.hasBOM(ByteOrderMark.UTF_8)) {
        return Charset.forName(in.getBOMCharsetName());
      }
      byte[] start = in.readNBytes(4);
      if (start.length == 4
          && (start[0] == 0) != (start[1] == 0)
          && (start[0] == 0) == (start[2] == 0)
          && (start[1] == 0) == (start[3] == 0)) {
        return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      }
    }
    return isUtf8(file) ? UTF_8 : legacy(file);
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

  private static boolean isUtf8(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException notUtf8) {
      return false;
    }
  }

  /**
   * Western text has its accents one at a time. Two such bytes that form a UTF-8 letter mean a mix
   * of encodings, and a longer run means another script.
   */
  private static Charset legacy(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = new byte[1 << 16];
      int run = 0;
      int previous = 0;
      for (int length = in.read(block); length > 0; length = in.read(block)) {
        for (int i = 0; i < length; i++) {
          int current = block[i] & 0xFF;
          run = current >= 0x80 ? run + 1 : 0;
          if (run >= 3 || ((previous == 0xC2 || previous == 0xC3) && (current & 0xC0) == 0x80)) {
            throw new UnreadableInputException(
                "is neither UTF-8 nor plain Windows text, or mixes the two",
                "Save it as UTF-8, or name its encoding, as in encoding=windows-1251.");
          }
          previous = current;
        }
      }
    }
    return WINDOWS;
  }
}
