package org.fairshare.data.files.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.fairshare.testing.api.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The service takes each format, passes answers on, and refuses with the right status. The ways to
 * write a table are tested in the module that reads them.
 */
@QuarkusTest
class FileFormatsApiTest extends DataServiceTest {
  private static final String CLEAN =
      """
      Date,County,Food Type,Pounds
      2016-03-04,37129,dry,1234.5
      2016-03-25,35013,frozen,2000
      2016-03-25,01001,refrigerated,-1234
      """;
  private static final List<List<Object>> ROWS =
      List.of(
          List.of("Donations, March"),
          List.of(),
          List.of("", "Date", "County", "Food Type", "Pounds"),
          List.of("", LocalDate.of(2016, 3, 4), "New Hanover", "dry", 1234.5),
          List.of("", 42454, 35013, "frozen", "2,000"),
          List.of("", "25 Mar 2016", 1001, "refrigerated", -1234),
          List.of("Total", "", "", "", 2000.5));

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  static Stream<Named<byte[]>> sameContent() throws IOException {
    String european =
        """
        Export

        DATE;COUNTY;FOOD TYPE;POUNDS
        04.03.2016;NEWHANOVER;Dry;1 234,5
        ;;;
        25.03.2016;Dona Ana;FRZ;2.000
        25.03.2016;1001;Cooler;1.234-
        Total;;;2.000,5
        """;
    String american =
        """
        Gross Weight|Posting Date|Storage Type|County Code
        1,234.5|3/4/2016|DRY|37129
        2,000|March 25, 2016|Freezer|35013
        (1,234)|3/25/16|REF|Autauga County, AL
        """;
    String kilograms =
        CLEAN
            .replace("Pounds", "Weight (kg)")
            .replace("1234.5", "559.96")
            .replace("2000", "907.18")
            .replace("-1234", "-559.73");
    return Stream.of(
        Named.of("European", european.getBytes(UTF_8)),
        Named.of("American", american.getBytes(UTF_8)),
        Named.of("xlsx", Workbooks.of("xlsx", List.of(List.of(List.of("Notes")), ROWS))),
        Named.of(
            "a column of units",
            kilograms
                .replace("\n", ",KG\n")
                .replace(" (kg),KG", ",Unit of Measure Code")
                .getBytes(UTF_8)),
        Named.of("xls", Workbooks.of("xls", List.of(ROWS))));
  }

  @ParameterizedTest
  @MethodSource("sameContent")
  void givesTheSameDonations(byte[] file) {
    bank.upload(200, "donations", file);

    assertThat(Imported.entries(bank, "donations"))
        .containsExactly(
            "2016-03-04 37129 dry 1234.5",
            "2016-03-25 01001 refrigerated -1234.0",
            "2016-03-25 35013 frozen 2000.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "03/04/2016;Wake;dry;5   | dateOrder=DMY         | 2016-04-03 37183 dry 5.0",
        "2016-03-04;Wake;dry;1,234 | decimalMark=point   | 2016-03-04 37183 dry 1234.0",
        "2016-03-04;Wake;cold;5  | foodType=cold:frozen  | 2016-03-04 37183 frozen 5.0",
        "2016-03-04;;dry;5 | place=blank:usda | 2016-03-04 usda dry 5.0",
        "2016-03-04;Cary;dry;5   | place=Cary:37183      | 2016-03-04 37183 dry 5.0"
      })
  void asksWhatIsUnclearAndTakesTheAnswer(String row, String answer, String entry) {
    String file = "Date;County;Food Type;Pounds\n" + row;

    JsonNode question = bank.upload(422, "donations", file).at("/errors/0");
    bank.upload(200, "donations", file, answer);

    assertThat(question.get("field").asText()).startsWith("row 2, column ");
    assertThat(question.get("fix").asText()).contains(answer.substring(0, answer.indexOf('=') + 1));
    assertThat(Imported.entries(bank, "donations")).containsExactly(entry);
  }

  @Test
  void asksWhichOfTwoSheetsIsMeant() throws IOException {
    byte[] workbook = Workbooks.of("xlsx", List.of(ROWS, ROWS));

    assertThat(bank.upload(422, "donations", workbook).get("detail").asText())
        .contains("Sheet0, Sheet1");
    assertThat(Imported.counts(bank.upload(200, "donations", workbook, "sheet=*", "dryRun=true")))
        .isEqualTo("added 6, skipped 2");
    assertThat(Imported.counts(bank.upload(200, "donations", workbook, "sheet=Sheet1")))
        .isEqualTo("added 3, skipped 1");
  }

  @Test
  void namesWhatCannotBeRead() {
    assertThat(bank.upload(400, "donations", "").get("detail").asText()).contains("is empty");
    assertThat(bank.upload(400, "donations", "PK\u0003\u0004 and so on").get("detail").asText())
        .contains("damaged");
    assertThat(bank.upload(422, "donations", CLEAN, "dryrun=true").get("detail").asText())
        .contains("Did you mean \"dryRun\"?");
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] mebibyte = new byte[1 << 20];
      for (int i = 0; i < 2_048; i++) {
        zip.write(mebibyte);
      }
    }

    assertThat(bank.upload(413, "donations", bomb.toByteArray()).get("detail").asText())
        .contains("unpacked", "1,536 MiB");
    assertThat(bank.upload(413, "donations", CLEAN + "x".repeat(2 << 20)).get("detail").asText())
        .contains("One row");
    assertThat(
            bank.upload(413, "donations", CLEAN + "x\n".repeat(5_000_000)).get("detail").asText())
        .contains("5,000,000 rows");
  }
}
