package org.fairshare.data.files.imports.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.ENTRY_TYPE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.POUNDS;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.QUANTITY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOME_UNIT;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.UNIT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.LastStep;
import org.fairshare.domain.Figures;
import org.fairshare.tables.files.TableFile;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.ImportTable;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.RowProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a ledger's rows are weighed and signed, with no database. */
class WeightsAndSignsTest {
  private static final Layout LAYOUT =
      new Layout(
          List.of(ENTRY_TYPE, POUNDS),
          List.of(UNIT, SOME_UNIT, QUANTITY),
          List.of(List.of(ENTRY_TYPE), List.of(POUNDS)));

  @TempDir Path folder;

  private ImportFindings findings;

  /** The pounds as they would be stored. The file's lines are written with " / " between them. */
  private List<Double> read(String lines, Map<String, String> options) throws IOException {
    Answers answers = new Answers(options);
    findings = new ImportFindings(answers);
    try (TableFile file =
        TableFile.open(
            Files.writeString(folder.resolve("ledger"), lines.replace(" / ", "\n")),
            Optional.empty())) {
      ImportTable table =
          ImportTable.find(file, LAYOUT, answers, findings, (phase, rows) -> {}).orElseThrow();
      ImportJob job =
          new ImportJob(
              "bank",
              table,
              answers,
              findings,
              Optional.empty(),
              LastStep.NONE,
              (phase, rows) -> {},
              Clock.systemUTC());
      Weights weights = new Weights(job);
      Signs signs = new Signs();
      List<LedgerRow> entries = new ArrayList<>();
      table.forEachRow(
          row ->
              weights
                  .read(row)
                  .ifPresent(
                      pounds -> {
                        LedgerRow entry =
                            LedgerRowBuilder.builder()
                                .type(EntryType.guess(row.text(ENTRY_TYPE)).orElseThrow())
                                .pounds(pounds)
                                .build();
                        signs.observe(entry, row, false);
                        entries.add(entry);
                      }));
      List<EntryType> negated = signs.typesToNegate(job);
      return entries.stream()
          .map(
              entry ->
                  Figures.round(
                      negated.contains(entry.type()) ? -entry.pounds() : entry.pounds(), 1))
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Entry Type,Pounds / Shipment,-900 / Shipment,50 / Receipt,700 | [900.0, -50.0, 700.0]",
        "Entry Type,Pounds / Shipment,900 / Shipment,-50 | [900.0, -50.0]",
        "Entry Type,Pounds / Sale,900 / Agency Return,40 / Vendor Return,30 | [900.0, -40.0,"
            + " -30.0]",
        "Entry Type,Pounds / Negative Adjmt.,25 / Transfer Out,60 | [-25.0, -60.0]",
        "Entry Type,Weight (kg) / Receipt,100 | [220.5]",
        "Entry Type,Weight,Weight Unit / Receipt,100,kg / Receipt,100,lb | [220.5, 100.0]",
        "Entry Type,Qty,UOM,Weight / Receipt,3,CS,100 / Receipt,3,KG,100 | [100.0, 100.0]"
      })
  void aClearFileGivesItsPounds(String lines, String pounds) throws IOException {
    assertThat(read(lines, Map.of())).hasToString(pounds);
    assertThat(findings.problems()).isEmpty();
  }

  @Test
  void asManyPoundsOfEachSignAreAQuestion() throws IOException {
    String file = "Entry Type,Pounds / Shipment,-500 / Shipment,480";

    read(file, Map.of());
    assertThat(findings.problems())
        .singleElement()
        .extracting(RowProblem::fix)
        .asString()
        .contains("outgoing=negative");
    assertThat(read(file, Map.of("outgoing", "positive"))).containsExactly(-500.0, 480.0);
  }

  @Test
  void aUnitThatMayNotBeTheWeightsIsAQuestion() throws IOException {
    assertThat(read("Entry Type,Weight,UOM / Receipt,100,CS / Receipt,100,KG", Map.of()))
        .containsExactly(100.0);
    assertThat(findings.problems()).extracting(RowProblem::row).containsExactly(3);
  }
}
