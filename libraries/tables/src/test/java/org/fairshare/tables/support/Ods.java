package org.fairshare.tables.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;

/** Writes an ods file around some XML, in the forms that LibreOffice uses. */
public final class Ods {
  private static final String CONTENT =
      """
      <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
          xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
        <office:automatic-styles>
          <style:style style:name="hidden" style:family="table">
            <style:table-properties table:display="false"/>
          </style:style>
        </office:automatic-styles>
        <office:body><office:spreadsheet>%s</office:spreadsheet></office:body>
      </office:document-content>
      """;

  private Ods() {}

  public static byte[] of(String... sheets) {
    return Archives.with(
        Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8)),
        "content.xml",
        CONTENT.formatted(String.join("", sheets)).getBytes(UTF_8));
  }

  public static String sheet(String name, String... rows) {
    return "<table:table table:name='%s'>%s</table:table>".formatted(name, String.join("", rows));
  }

  public static String row(String attributes, String... cells) {
    return "<table:table-row %s>%s</table:table-row>".formatted(attributes, String.join("", cells));
  }

  public static String cell(String attributes, String content) {
    return "<table:table-cell %s>%s</table:table-cell>".formatted(attributes, content);
  }

  public static String texts(String... texts) {
    StringBuilder cells = new StringBuilder();
    for (String text : texts) {
      cells.append(cell("office:value-type='string'", "<text:p>" + text + "</text:p>"));
    }
    return cells.toString();
  }
}
