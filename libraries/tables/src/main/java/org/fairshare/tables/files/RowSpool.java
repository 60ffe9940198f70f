package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Keeps the rows of a workbook's sheets in a temporary file, so that each can be read again. */
final class RowSpool implements Closeable {
  private static final int END_OF_SHEET = 0;
  private static final Cell.Kind[] KINDS = Cell.Kind.values();

  private final Path file = Files.createTempFile("fairshare-rows", null);
  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));

  RowSpool() throws IOException {}

  /** Where the next sheet starts. */
  long position() throws IOException {
    return Files.size(file);
  }

  /** Adds a row that stands for {@code times} equal ones. Rows are numbered from 1. */
  @SuppressWarnings("EnumOrdinal") // The file does not outlive the process.
  void add(int number, int times, boolean isHidden, List<Cell> cells) throws IOException {
    out.writeInt(number);
    out.writeInt(times);
    out.writeBoolean(isHidden);
    out.writeInt(cells.size());
    for (Cell cell : cells) {
      byte[] text = cell.text().getBytes(UTF_8);
      out.writeInt(text.length);
      out.write(text);
      out.writeByte(cell.kind().ordinal());
    }
  }

  void endSheet() throws IOException {
    out.writeInt(END_OF_SHEET);
    out.flush();
  }

  void read(long start, Sheet.RowVisitor visitor) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(start);
      for (int first = in.readInt(); first != END_OF_SHEET; first = in.readInt()) {
        int times = in.readInt();
        boolean isHidden = in.readBoolean();
        List<Cell> cells = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
          cells.add(new Cell(new String(in.readNBytes(in.readInt()), UTF_8), KINDS[in.readByte()]));
        }
        for (int number = first; number < first + times; number++) {
          if (isHidden) {
            visitor.hidden(number);
          }
          if (!visitor.visit(number, cells)) {
            return;
          }
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
