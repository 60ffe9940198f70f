package org.fairshare.report.tables;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** How the caller wants a report: as JSON, CSV or xlsx. */
public record Download(
    @RestQuery
        @Parameter(description = "Without it, the Accept header decides")
        @Schema(enumeration = {"json", "csv", "xlsx"})
        @Nullable String format,
    @RestQuery
        @Parameter(
            description = "For CSV: the name of one of the workbook's sheets; by default the first")
        @Nullable String table,
    @RestHeader(HttpHeaders.ACCEPT) @Parameter(hidden = true) @Nullable String accept) {
  public static final String CSV = CsvFile.MEDIA_TYPE;
  public static final String XLSX = WorkbookFile.MEDIA_TYPE;
  public static final String PDF = "application/pdf";

  private static final Format<String> FORMAT = Format.oneOf(List.of("json", "csv", "xlsx"));

  /** What a file is of. The name is made of ids and fixed words, so it is safe in a header. */
  public record Title(String fileName, String bank, String report, String subject) {}

  public Response of(Report report, Title title) {
    try {
      return switch (chosenFormat()) {
        case "csv" ->
            attachment(
                CsvFile.of(chosenTable(report)),
                CSV + ";charset=UTF-8",
                title.fileName() + (table == null ? "" : "-" + keyOf(table)) + ".csv");
        case "xlsx" ->
            attachment(
                WorkbookFile.of(
                    Stream.concat(report.tables().stream(), Stream.of(about(title))).toList()),
                XLSX,
                title.fileName() + ".xlsx");
        default -> Response.ok(report, MediaType.APPLICATION_JSON).build();
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Response attachment(byte[] file, String mediaType, String fileName) {
    return Response.ok(file, mediaType)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + fileName)
        .build();
  }

  public boolean isAFile() {
    return !chosenFormat().equals("json");
  }

  private String chosenFormat() {
    if (format != null) {
      return FORMAT.read("format", format);
    }
    String wanted = requireNonNullElse(accept, "");
    return wanted.startsWith(CSV) ? "csv" : wanted.startsWith(XLSX) ? "xlsx" : "json";
  }

  private Table<?> chosenTable(Report report) {
    List<Table<?>> tables = report.tables();
    List<String> keys = tables.stream().map(each -> keyOf(each.name())).toList();
    return tables.get(
        table == null ? 0 : keys.indexOf(Format.oneOf(keys).read("table", keyOf(table))));
  }

  private static String keyOf(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  private static Table<Title> about(Title title) {
    return Table.of("About", List.of(title))
        .text("Food bank", Title::bank)
        .text("Report", Title::report)
        .text("Of", Title::subject);
  }
}
