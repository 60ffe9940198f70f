package org.fairshare.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** Files are read back with other libraries than those that wrote them. */
@OnTheSharedStack
class ReportsIT {
  private final Api api;

  ReportsIT(RunningStack stack) {
    api = stack.api();
  }

  private static byte[] download(Bank bank, String path) {
    Response response = bank.request().get(path);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    assertThat(response.header("Content-Disposition"))
        .startsWith("attachment; filename=" + bank.id());
    return response.asByteArray();
  }

  private static Workbook workbook(Bank bank, String path) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(download(bank, path + "?format=xlsx")));
  }

  private static String boardReport(Bank bank, String month) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(download(bank, "/reports/months/" + month + "/board"))) {
      return new PDFTextStripper().getText(pdf);
    }
  }

  /** The first row of a report's first table, by header. */
  private static Map<String, String> firstRow(Bank bank, String path) throws IOException {
    try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(download(bank, path)))) {
      Sheet sheet = workbook.getSheetAt(0);
      Map<String, String> row = new LinkedHashMap<>();
      for (Cell cell : sheet.getRow(1)) {
        row.put(sheet.getRow(0).getCell(cell.getColumnIndex()).toString(), cell.toString());
      }
      return row;
    }
  }

  @Test
  void oneNameHasOneValueInEveryFileOfAPlan() throws IOException {
    Bank bank = api.bank("fbcenc");
    String run = bank.get("/reports/months/2016-12").at("/foodTypes/0/runId").asText();
    Map<String, String> all = new HashMap<>();

    for (String report :
        List.of(
            "runs/" + run + "/cost?",
            "runs/" + run + "/comparison/" + run + "?",
            "months/2016-12?",
            "history/trend?foodType=dry&from=2016-12&to=2016-12&")) {
      String path = "/reports/" + report + "format=";
      Map<String, String> row = firstRow(bank, path + "xlsx");

      assertThat(row).containsKeys("Planned for the month (lb)", "Value of food lost ($)");
      row.forEach(
          (name, value) ->
              assertThat(value)
                  .as(report + name)
                  .isEqualTo(all.computeIfAbsent(name, first -> value)));
      assertThat(new String(download(bank, path + "csv"), UTF_8))
          .contains("Value of food lost ($)")
          .doesNotContain("Total ($)", "Operating ($)", "Delivered (lb)", "Cost of a meal");
    }
    assertThat(all).doesNotContainKeys("Note", "Money spent ($)");
  }

  @Test
  void everyReportHasAWorkbookAndACsvWithTheSameHeadersAndNoFormulas() throws IOException {
    SmallBank small = SmallBank.planned(api);
    Bank bank = small.bank();
    small.distribute("2020-06-10", "37183", 100);
    String study = bank.finishStudy("{'kind': 'hub', 'equityCaps': [0], " + SmallBank.JUNE + "}");

    for (String report : small.reports(study)) {
      try (Workbook workbook = workbook(bank, report)) {
        for (Sheet sheet : workbook) {
          assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
          sheet.forEach(
              row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA));
        }
        String csv = new String(download(bank, report + "?format=csv"), UTF_8);
        assertThat(csv)
            .startsWith("\uFEFF" + workbook.getSheetAt(0).getRow(0).getCell(0).getStringCellValue())
            .doesNotContainPattern("(?m)(^|,)\"?[=@]");
        assertThat(csv.lines()).hasSize(workbook.getSheetAt(0).getLastRowNum() + 1);
      }
    }
  }

  @Test
  void namesStayTextAndNumbersAreNumbers() throws IOException {
    SmallBank small = SmallBank.planned(api);
    String path = "/reports/runs/" + small.run() + "/fairshare";

    try (Workbook workbook = workbook(small.bank(), path)) {
      Sheet sheet = workbook.getSheet("Counties");
      assertThat(sheet.getRow(1).getCell(1).getStringCellValue()).isEqualTo("<b>Doña_x0041_");
      assertThat(sheet.getRow(2).getCell(1).getStringCellValue()).isEqualTo("=1+1");
      assertThat(sheet.getRow(0).getCell(5).getStringCellValue()).isEqualTo("Planned (lb)");
      assertThat(sheet.getRow(2).getCell(5).getNumericCellValue()).isEqualTo(250);
    }
    assertThat(small.bank().request().accept("text/csv").get(path).asString())
        .contains("37183,'=1+1,1000,50,0.25,250,0.25,");
    assertThat(
            new String(
                download(
                    small.bank(),
                    "/reports/runs/" + small.run() + "/cost?format=csv&table=branches"),
                UTF_8))
        .contains("w,'@SUM(A1),500,");
    assertThat(boardReport(small.bank(), "2020-06"))
        .contains("=1+1", "<b>Doña_x0041_", "@SUM(A1)", "850 lb")
        .containsIgnoringWhitespaces("about 150 lb more")
        .doesNotContain("records have changed");
    small
        .bank()
        .post(
            201,
            "/donations",
            "{'date': '2020-06-02', 'county': '37183', 'foodType': 'dry', 'pounds': 1}");
    assertThat(boardReport(small.bank(), "2020-06")).contains("records have changed");
  }

  @Test
  void actualsShowWhenTheyComeAndGoWhenTheyAreDeleted() {
    SmallBank small = SmallBank.planned(api);
    String path = "/reports/runs/" + small.run() + "/fairshare";
    assertThat(small.bank().get(path).at("/counties/1/actualShare").isNull()).isTrue();

    JsonNode entry = small.distribute("2020-06-10", "37183", 100);
    JsonNode report =
        small.bank().awaitAt(path, json -> json.at("/counties/1/actualShare").isNumber());
    assertThat(report.at("/counties/1/actualDeviation").asDouble()).isEqualTo(0.75);

    small
        .bank()
        .request()
        .delete("/distributions/" + entry.get("id").asText())
        .then()
        .statusCode(204);
    small.bank().awaitAt(path, json -> json.at("/counties/1/actualShare").isNull());
  }

  @Test
  void theExamplesYearIsMarkedAsMadeUpWhereverItShows() throws IOException {
    Bank bank = api.bank("fbcenc");
    String run = bank.get("/months/2016-12/dry").get("latestRunId").asText();

    assertThat(bank.get("/reports/history/inequity").get("months"))
        .hasSize(12)
        .allMatch(month -> month.at("/box/pairs").asInt() == 34 * 33 / 2);
    for (String report :
        List.of(
            "runs/" + run + "/fairshare",
            "months/2016-12",
            "history/inequity",
            "history/deviation")) {
      assertThat(bank.get("/reports/" + report).get("note").asText()).contains("made up");
      assertThat(
              new String(
                  download(
                      bank,
                      "/reports/"
                          + report
                          + "?format=csv"
                          + (report.startsWith("months") ? "&table=counties" : "")),
                  UTF_8))
          .contains("made up");
    }
    assertThat(bank.get("/distributions").get("items"))
        .allMatch(entry -> entry.get("entryNo").asText().startsWith("made-up-"));
    assertThat(boardReport(bank, "2016-12"))
        .contains("made up", "Went out", "No plan was approved")
        .doesNotContain("no data", "break-even");
  }

  @Test
  void aReportThatCannotBeGivenSaysWhy() {
    Bank bank = api.newBank();
    String run = bank.startRun(MadeUp.endlessRun(30));
    Function<String, Response> get = path -> bank.request().get("/reports/" + path);

    assertThat(Bank.expect(409, get.apply("runs/" + run + "/why")).get("detail").asText())
        .contains("not there yet");
    bank.post(202, "/runs/" + run + "/cancel", "");
    Bank.expect(404, get.apply("runs/" + UUID.randomUUID() + "/shipping"));
    Bank.expect(404, get.apply("studies/" + run));
    Bank.expect(404, api.bank("nobody").request().get("/reports/history/trend"));
    assertThat(Bank.codeOf(Bank.expect(409, get.apply("months/2020-01/board"))))
        .isEqualTo("NO_PLAN");
    assertThat(bank.get("/reports/months/2020-01").get("totals").isNull()).isTrue();
    for (String query :
        List.of(
            "format=doc",
            "format=csv&table=x",
            "from=2020-02&to=2020-01",
            "from=1900-01&to=2020-01",
            "foodType=wet")) {
      assertThat(Bank.expect(422, get.apply("history/trend?" + query)).at("/errors/0/fix").asText())
          .isNotBlank();
    }
  }
}
