package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/**
 * Finds the merged cells of an xlsx sheet. They are listed after its last row, and parsing all the
 * rows to get there would cost as much as reading them, so the XML is searched as plain text.
 */
final class XlsxMerges {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int LONGEST_TAG = 1 << 10;
  private static final String NAME = "mergeCell";

  /** A cell's text cannot pass for this, since XML escapes its angle brackets. */
  private static final Pattern TAG =
      Pattern.compile(
          "<(?:[\\w.-]+:)?mergeCell\\s(?:[^<>]*\\s)?ref\\s*=\\s*[\"']"
              + "\\$?([A-Za-z]{1,3})\\$?(\\d{1,8}):\\$?[A-Za-z]{1,3}\\$?(\\d{1,8})[\"']");

  private XlsxMerges() {}

  static MergedRanges in(InputStream sheet) throws IOException {
    MergedRanges.Builder ranges = new MergedRanges.Builder();
    byte[] block = new byte[BLOCK_BYTES];
    String openTag = "";
    for (int length = sheet.readNBytes(block, 0, BLOCK_BYTES);
        length > 0;
        length = sheet.readNBytes(block, 0, BLOCK_BYTES)) {
      // Without its zeros, the markup of UTF-16 is that of UTF-8.
      String text = openTag + new String(block, 0, length, ISO_8859_1).replace("\0", "");
      int lastTag = text.lastIndexOf('<');
      boolean isCut =
          lastTag >= 0 && text.indexOf('>', lastTag) < 0 && text.length() - lastTag < LONGEST_TAG;
      openTag = isCut ? text.substring(lastTag) : "";
      if (text.contains(NAME)) {
        Matcher tag = TAG.matcher(text).region(0, text.length() - openTag.length());
        while (tag.find()) {
          ranges.add(
              Integer.parseInt(tag.group(2)),
              Integer.parseInt(tag.group(3)),
              CellReference.convertColStringToIndex(tag.group(1)));
        }
      }
    }
    return ranges.build();
  }
}
