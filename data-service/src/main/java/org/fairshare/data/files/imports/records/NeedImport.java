package org.fairshare.data.files.imports.records;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.settings.NeedChoice;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Layout;

/**
 * Counts of people in need: Feeding America's Map the Meal Gap, the Census Bureau's SAIPE and ACS
 * table S1701, the USDA's ERS tables, or a plain list. A count's header tells its measure.
 */
@Singleton
class NeedImport extends NationalImport {
  private final NeedChoice choice;

  NeedImport(Counties counties, NeedChoice choice) {
    super(counties);
    this.choice = choice;
  }

  @Override
  public String name() {
    return "need";
  }

  @Override
  public Layout layout() {
    return NeedColumns.layout(List.of(NeedColumns.FOOD_INSECURE, NeedColumns.IN_POVERTY));
  }

  @Override
  void read(ImportJob job, RecordDrafts<CountyDetails> drafts) throws IOException {
    NeedRows rows = new NeedRows(job);
    readOwnCounties(job, drafts, rows);
    Set<NeedMeasure> inFile = rows.finish();
    if (!inFile.isEmpty()) {
      sayWhichIsInUse(
          inFile,
          choice.gain(job.bank(), job.edit(), drafts.stored().values(), inFile),
          job.findings());
    }
  }

  private static void sayWhichIsInUse(
      Set<NeedMeasure> inFile, NeedChoice.Measures measures, Findings findings) {
    String counts = inFile.stream().map(NeedMeasure::people).collect(Collectors.joining(" and "));
    String otherChoice =
        measures.counted().stream()
            .filter(measure -> measure != measures.inUse())
            .map(
                other ->
                    " To plan by %s instead, change the setting needMeasure to %s."
                        .formatted(other.people(), other))
            .collect(Collectors.joining());
    findings.note(
        "The file counts %s. Demand is worked out from %s.%s"
            .formatted(counts, measures.inUse().people(), otherChoice));
  }
}
