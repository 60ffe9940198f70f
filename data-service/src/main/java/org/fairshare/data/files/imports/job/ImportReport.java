package org.fairshare.data.files.imports.job;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.agencies.ServiceArea;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.ColumnUse;
import org.fairshare.tables.reading.RowProblem;
import org.jspecify.annotations.Nullable;

/** What an import did, or with {@code dryRun} what it would do. */
public record ImportReport(
    @Schema(description = "For an undo. Left out if nothing was stored.") @Nullable Long importId,
    boolean dryRun,
    @Schema(description = "False if there are problems. Then no row is imported.") boolean valid,
    @Schema(description = "The file's headers, each with the field that it was taken for")
        List<ColumnUse> columns,
    @Schema(description = "What each food type and entry type in the file was taken for")
        Map<String, Map<String, String>> meanings,
    @Schema(description = "The answers about earlier files by which this one was read")
        List<Meaning> remembered,
    long rows,
    long added,
    long changed,
    long unchanged,
    @Schema(description = "Stored entries that the file replaces, and no longer has") long removed,
    @Schema(description = "Totals, transfers, other food banks' counties and the like")
        long skipped,
    @Schema(description = "Bad rows") long rejected,
    @Schema(
            description =
                "Up to 10,000 removals, then up to 100,000 changes, and then the first additions")
        List<RowChange> changes,
    @Schema(description = "The first 1,000, and at most 20 of a kind") List<RowProblem> problems,
    @Schema(description = "The food bank's counties for which a national file has no figure")
        List<String> missingCounties,
    List<String> notes,
    @Schema(description = "With badRows=skip, why each row was left out. The first 1,000.")
        List<RowProblem> skippedRows,
    @Schema(
            description =
                "Rows that are imported, but that someone should look at. The first 1,000.")
        List<RowProblem> doubts,
    @Schema(description = "Counties that the food bank lacks, and in which the file's agencies lie")
        List<ServiceArea.CountyToAdd> countiesToAdd,
    @Schema(description = "Active agencies that a list of agencies lacks, and that stay active")
        List<MissingAgency> missingAgencies,
    @Schema(
            description =
                "What a ledger names that is not on record, by agency, donor and program. The first"
                    + " 1,000 of each.")
        Map<String, List<Unknown>> unknown,
    @Schema(
            description =
                "A ledger's sound rows, summed, to hold against a report of the system that it came"
                    + " from")
        List<MonthTotal> totals) {

  /** The kind is donation, distribution, stock, adjustment or transfer. */
  @Schema(name = "ImportTotal")
  public record MonthTotal(
      String month,
      String kind,
      FoodType foodType,
      long rows,
      double pounds,
      @Schema(description = "Stored entries that the file changes or removes") long replacedEntries,
      double replacedPounds) {}

  /** An agency, a donor or a program as the file writes it, with its name if the file has one. */
  public record Unknown(String text, @Nullable String name, long rows) {}

  public record MissingAgency(String id, String name) {}

  public enum Action {
    ADD,
    CHANGE,
    REMOVE
  }

  /** A change names one column; an addition or a removal describes the whole row. */
  public record RowChange(
      Action action,
      @Nullable Integer row,
      String id,
      @Schema(description = "The record's name, if it has one") @Nullable String name,
      @Nullable String column,
      @Nullable String before,
      @Nullable String after) {}
}
