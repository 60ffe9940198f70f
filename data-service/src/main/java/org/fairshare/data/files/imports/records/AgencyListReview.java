package org.fairshare.data.files.imports.records;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.ServiceArea;
import org.fairshare.data.records.agencies.ServiceArea.CountyToAdd;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.reading.RowProblem;

/** Holds a list's agencies against the food bank's counties, and adds those that were asked for. */
final class AgencyListReview {
  static final String OPTION = "addCounties";

  private static final int MOST_NAMED = 10;
  private static final int MOST_UNPLACED_NAMED = 30;

  private final ImportJob job;
  private final Counties counties;
  private final RecordEditor editor;

  AgencyListReview(ImportJob job, Counties counties, RecordEditor editor) {
    this.job = job;
    this.counties = counties;
    this.editor = editor;
  }

  void review(List<RecordDrafts.Checked<AgencyDetails>> records) {
    List<AgencyDetails> agencies = records.stream().map(RecordDrafts.Checked::details).toList();
    List<Site> own = new ArrayList<>(counties.sites(job.bank()));
    List<CountyToAdd> chosen = chosenAmong(new ServiceArea(own).countiesToAdd(agencies));
    chosen.forEach(county -> own.add(add(county)));
    if (!chosen.isEmpty()) {
      job.findings()
          .note(
              "The count of what is added includes "
                  + Figures.count(chosen.size(), "county", "counties")
                  + ".");
    }
    ServiceArea area = new ServiceArea(own);
    // With no counties yet, every agency would be in doubt, and the offer below says it all.
    if (!own.isEmpty()) {
      pointOutDoubts(area, records);
    }
    List<CountyToAdd> lacking = area.countiesToAdd(agencies);
    job.findings().offer(lacking);
    if (!lacking.isEmpty()) {
      job.findings()
          .note(
              "To add the counties that these agencies lie in, give addCounties=all, or list some"
                  + " of them: addCounties="
                  + lacking.stream()
                      .limit(MOST_NAMED)
                      .map(CountyToAdd::id)
                      .collect(Collectors.joining(","))
                  + ". A new county needs a count of its people in need before any month can be"
                  + " planned.");
    }
    pointOutUnplaced(records);
    noteHowMany(
        "Placed at the center of the ZIP code, for want of coordinates",
        agencies,
        AgencyDetails::approximate);
    noteHowMany("Not active, so kept but given no food", agencies, agency -> !agency.active());
  }

  /** A list with no positions at all raises one doubt, and not one for each row. */
  private void pointOutUnplaced(List<RecordDrafts.Checked<AgencyDetails>> records) {
    List<String> names =
        records.stream()
            .filter(agency -> agency.details().lacksAPosition())
            .map(agency -> agency.details().name() + " (" + agency.id() + ")")
            .toList();
    if (!names.isEmpty()) {
      job.findings()
          .doubt(
              new RowProblem(
                  null,
                  null,
                  null,
                  null,
                  "leaves %s with no position, where no truck can be sent: %s"
                      .formatted(
                          Figures.count(names.size(), "agency", "agencies"),
                          Figures.some(names, MOST_UNPLACED_NAMED)),
                  Agencies.HOW_TO_PLACE));
    }
  }

  private void noteHowMany(
      String heading, List<AgencyDetails> agencies, Predicate<AgencyDetails> test) {
    long count = agencies.stream().filter(test).count();
    if (count > 0) {
      job.findings().note(heading + ": " + Figures.count(count, "agency", "agencies") + ".");
    }
  }

  private List<CountyToAdd> chosenAmong(List<CountyToAdd> offered) {
    Format<String> code =
        new Format<>(
            text -> UsAtlas.county(text).map(UsCounty::fips),
            "Give all, or FIPS codes like 37183,37063.",
            "");
    List<String> chosen =
        job.answers().choice(OPTION, code, offered.stream().map(CountyToAdd::id).toList());
    return offered.stream().filter(county -> chosen.contains(county.id())).toList();
  }

  private Site add(CountyToAdd county) {
    CountyDetails details = counties.check(job.bank(), county.id(), Fields.of(Json.tree(Map.of())));
    if (counties.isAnyPlace(job.bank(), county.id())) {
      job.findings()
          .problem(
              "cannot add the county " + county.id() + ", since a branch or a source has that id",
              "Give that place another id.");
    } else if (job.findings().isValid()) {
      job.edit().ifPresent(edit -> editor.put(edit, counties, county.id(), details));
    }
    job.findings().count(Findings.Count.ADDED, 1);
    job.findings()
        .change(
            new ImportReport.RowChange(
                ImportReport.Action.ADD,
                null,
                county.id(),
                county.name(),
                null,
                null,
                "county " + county.name() + ", " + county.state()));
    return details.site(county.id());
  }

  private void pointOutDoubts(ServiceArea area, List<RecordDrafts.Checked<AgencyDetails>> records) {
    Map<ServiceArea.Kind, List<String>> byKind = new EnumMap<>(ServiceArea.Kind.class);
    for (RecordDrafts.Checked<AgencyDetails> agency : records) {
      Row row = agency.row();
      for (ServiceArea.Doubt doubt : area.doubtsAbout(agency.details())) {
        row.doubt(AgencyColumns.keyOf(row), doubt.message(), doubt.fix());
        byKind
            .computeIfAbsent(doubt.kind(), unused -> new ArrayList<>())
            .add(agency.details().name() + " (" + agency.id() + ")");
      }
    }
    byKind.forEach(
        (kind, names) ->
            job.findings().note(headingOf(kind) + ": " + Figures.some(names, MOST_NAMED) + "."));
  }

  private static String headingOf(ServiceArea.Kind kind) {
    return switch (kind) {
      case OUTSIDE -> "Outside the food bank's counties, so kept but in no plan";
      case FAR -> "Far from all of the food bank's counties";
      case COORDINATES_DISAGREE -> "The coordinates lie in another county than the one given";
      case ZIP_DISAGREES -> "The ZIP code lies in another county";
      case ZIP_IS_WIDE -> "The ZIP code is too large to place the agency well";
    };
  }
}
