package org.fairshare.data.files.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.SpreadsheetText;

/** Writes all that a food bank has stored as a zip, streaming each table. */
final class ExportArchive {
  private static final String RUNS =
      """
      select id, scenario.json as scenario, plan.json as plan
      from plan_run join task using (id, bank)
        join document scenario on (scenario.hash, scenario.bank) = (input, task.bank)
        left join document plan on (plan.hash, plan.bank) = (result, task.bank)
      where task.bank = ? order by created_at
      """;
  private static final int ROWS_AT_A_TIME = 5_000;
  private static final int RUNS_AT_A_TIME = 10;

  private interface RowWriter {
    void write(ResultSet row) throws SQLException, IOException;
  }

  private final Connection connection;
  private final String bank;
  private final boolean withConfidential;
  private final ZipOutputStream zip;
  private final Writer text;

  ExportArchive(Connection connection, String bank, boolean withConfidential, OutputStream out) {
    this.connection = connection;
    this.bank = bank;
    this.withConfidential = withConfidential;
    zip = new ZipOutputStream(out);
    text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
  }

  void write(SettingsDetails settings) throws IOException, SQLException {
    for (ExportFile file : ExportFile.RECORDS) {
      write(file);
    }
    startTable("settings.csv", List.of("Setting", "Value"));
    for (Map.Entry<String, JsonNode> setting : settings.byPath().entrySet()) {
      JsonNode value = setting.getValue();
      CSVFormat.DEFAULT.printRecord(
          text,
          setting.getKey(),
          SpreadsheetText.cell(
              value.isNumber()
                  ? value.numberValue()
                  : value.isArray() ? value.toString() : value.asText(null)));
    }
    for (ExportFile file : ExportFile.HISTORY) {
      write(file);
    }
    query(RUNS, RUNS_AT_A_TIME, this::writeRun);
    text.flush();
    zip.finish();
  }

  private void write(ExportFile file) throws IOException, SQLException {
    startTable(file.name(), file.headers());
    Object[] cells = new Object[file.headers().size()];
    query(
        withConfidential ? file.sql() : file.sqlForViewers(),
        ROWS_AT_A_TIME,
        row -> {
          for (int i = 0; i < cells.length; i++) {
            cells[i] = SpreadsheetText.cell(row.getObject(i + 1));
          }
          CSVFormat.DEFAULT.printRecord(text, cells);
        });
  }

  private void writeRun(ResultSet run) throws SQLException, IOException {
    for (String document : List.of("scenario", "plan")) {
      if (run.getString(document) != null) {
        start("runs/" + run.getString("id") + "/" + document + ".json");
        text.write(run.getString(document));
      }
    }
  }

  private void startTable(String name, List<String> headers) throws IOException {
    start(name);
    text.write(SpreadsheetText.BYTE_ORDER_MARK);
    CSVFormat.DEFAULT.printRecord(text, headers.toArray());
  }

  private void start(String name) throws IOException {
    text.flush();
    zip.putNextEntry(new ZipEntry(name));
  }

  private void query(String sql, int rowsAtATime, RowWriter writer)
      throws SQLException, IOException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setFetchSize(rowsAtATime);
      statement.setString(1, bank);
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          writer.write(rows);
        }
      }
    }
  }
}
