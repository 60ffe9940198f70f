package org.fairshare.data.files.imports.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Format;
import org.fairshare.tables.reading.Findings;

/** Names the active agencies that a list lacks, and closes those that were asked for. */
final class MissingAgencies {
  private static final String OPTION = "closeAgencies";
  private static final int MOST_NAMED = 10;

  private final ImportJob job;
  private final RecordDrafts<AgencyDetails> drafts;
  private final Map<String, AgencyDetails> missing = new LinkedHashMap<>();

  MissingAgencies(ImportJob job, RecordDrafts<AgencyDetails> drafts) {
    this.job = job;
    this.drafts = drafts;
    drafts
        .stored()
        .forEach(
            (id, agency) -> {
              if (agency.active() && !drafts.touches(id)) {
                missing.put(id, agency);
              }
            });
  }

  void closeChosen(RecordEditor editor) {
    for (String id : chosen()) {
      AgencyDetails open = missing.remove(id);
      if (open != null) {
        job.findings().count(Findings.Count.CHANGED, 1);
        job.findings()
            .change(
                new ImportReport.RowChange(
                    ImportReport.Action.CHANGE, null, id, open.name(), "Active", "true", "false"));
        AgencyDetails closed =
            Json.read(Json.write(Json.tree(open).put("active", false)), AgencyDetails.class);
        drafts.store(id, closed, editor);
      }
    }
  }

  /** A new agency beside a missing one like it is often one agency, which would get food twice. */
  void report(List<RecordDrafts.Checked<AgencyDetails>> listed) {
    if (missing.isEmpty()) {
      return;
    }
    List<ImportReport.MissingAgency> named =
        missing.entrySet().stream()
            .map(
                agency -> new ImportReport.MissingAgency(agency.getKey(), agency.getValue().name()))
            .toList();
    job.findings().missingAgencies(named);
    job.findings()
        .note(
            "Not in this list, and still given food: %s. To close them, give %s=all, or some ids."
                .formatted(
                    Figures.some(named.stream().map(MissingAgencies::inWords).toList(), MOST_NAMED),
                    OPTION));
    List<AgencySite> sites = missing.values().stream().map(AgencySite::of).toList();
    for (RecordDrafts.Checked<AgencyDetails> agency : listed) {
      if (!drafts.stored().containsKey(agency.id())) {
        AgencySite site = AgencySite.of(agency.details());
        IntStream.range(0, sites.size())
            .filter(i -> site.resembles(sites.get(i)))
            .findFirst()
            .ifPresent(
                i ->
                    agency
                        .row()
                        .doubt(
                            AgencyColumns.keyOf(agency.row()),
                            "is new, but has the name or the place of "
                                + inWords(named.get(i))
                                + ", which the list lacks",
                            "If they are one agency, close the old one, or it gets food twice."));
      }
    }
  }

  private List<String> chosen() {
    Format<String> known =
        new Format<>(
            text -> Optional.of(text).filter(drafts.stored()::containsKey),
            "Give all, or the ids of the food bank's agencies, with commas.",
            "");
    return job.answers().choice(OPTION, known, missing.keySet());
  }

  private static String inWords(ImportReport.MissingAgency agency) {
    return agency.name() + " (" + agency.id() + ")";
  }
}
