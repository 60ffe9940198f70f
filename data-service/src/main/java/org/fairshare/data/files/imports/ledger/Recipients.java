package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerColumns.AGENCY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.AGENCY_NAME;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTED_FOR;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOURCE_NO;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyIndex;
import org.fairshare.data.records.agencies.MadeUpIds;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.Serial;

/** Tells whom the food of a shipment went to: an agency, or else a county. */
final class Recipients {
  static final String OPTION = "unknownAgencies";

  /** What to do with the rows of agencies that are not on record. */
  enum Choice {
    ADD,
    /** Count each row for the county that it names, and for no agency. */
    COUNTY,
    SKIP
  }

  /** An agency that the file names, and that the user has asked to add. */
  record NewAgency(String id, String name, String county) {}

  /** What a text stands for: the agencies that fit it, or nothing at all. */
  private record Match(List<Stored<AgencyDetails>> agencies, boolean isSkipped) {}

  private static final int MOST_KEPT = 20_000;
  private static final String FIX =
      "Import the list of agencies first. Or answer for all of them: unknownAgencies=add adds them,"
          + " and unknownAgencies=county keeps their pounds under no agency; both need a county in"
          + " each row. unknownAgencies=skip leaves their rows out. For one of them, give "
          + Answers.howToSay(Answers.AGENCY, "AGENCY", "ID")
          + ", or skip in place of the id.";

  private final ImportJob job;
  private final PlaceLookup counties;
  private final Optional<String> onlyCounty;
  private final AgencyIndex agencies;
  private final MadeUpIds newIds;
  private final Optional<Choice> choice;
  private final Map<String, Match> matches = new HashMap<>();
  private final Map<String, NewAgency> added = new LinkedHashMap<>();
  private final UnknownParties unknown = new UnknownParties(Answers.AGENCY, "agencies");
  private final UnknownParties leftUnnamed = new UnknownParties(Answers.AGENCY, "agencies");
  private final Set<String> inAnotherCounty = new LinkedHashSet<>();

  Recipients(
      ImportJob job,
      PlaceLookup counties,
      Optional<String> onlyCounty,
      List<Stored<AgencyDetails>> onRecord) {
    this.job = job;
    this.counties = counties;
    this.onlyCounty = onlyCounty;
    agencies = new AgencyIndex(onRecord);
    newIds = new MadeUpIds(onRecord.stream().map(Stored::id).toList());
    choice = job.answers().option(OPTION, Choice.class);
  }

  /** Empty if the row is to be left out, or has now been rejected. */
  Optional<Party> read(Row row) {
    Field key = keyOf(row);
    if (row.text(key).isEmpty()) {
      return row.require(row.has(COUNTY) || !row.has(key) ? COUNTY : key)
          ? inItsCounty(row)
          : Optional.empty();
    }
    Match match = matchOf(row, key);
    if (match.agencies.size() == 1) {
      doubtAnotherName(row, key, match.agencies.get(0));
      return Optional.of(toAgency(row, match.agencies.get(0)));
    }
    if (match.agencies.size() > 1) {
      row.reject(
          key,
          "could be the agency "
              + match.agencies.stream()
                  .limit(8)
                  .map(Stored::id)
                  .collect(Collectors.joining(" or ")),
          "Give its id, or say which with "
              + Answers.howToSay(Answers.AGENCY, Problem.shortened(row.text(key)), "ID")
              + ".");
    }
    return match.isSkipped || row.isRejected(key) ? Optional.empty() : toUnknownAgency(row, key);
  }

  Collection<NewAgency> added() {
    return added.values();
  }

  /** Says what the reading has found, once it has ended. */
  void report() {
    unknown.ask(job.findings(), FIX);
    if (!leftUnnamed.isEmpty()) {
      job.findings()
          .note(
              "The file names "
                  + leftUnnamed.describe()
                  + ". Their rows count for their counties alone. To give them their agencies,"
                  + " import the list of agencies and then this file again.");
    }
    if (!inAnotherCounty.isEmpty()) {
      job.findings()
          .note(
              "The file gives these agencies another county than their records do, and the records'"
                  + " county counts: "
                  + Figures.some(List.copyOf(inAnotherCounty), 10)
                  + ". If the file is right, correct the records first.");
    }
    if (!added.isEmpty()) {
      job.findings()
          .note(
              "New on record: "
                  + Figures.count(added.size(), "agency", "agencies")
                  + ". Give each its people served.");
    }
  }

  /** A number is surer than a name, and a column of agencies than one that has donors too. */
  private static Field keyOf(Row row) {
    List<Field> keys = List.of(AGENCY, SOURCE_NO, AGENCY_NAME);
    for (Field key : keys) {
      if (!row.text(key).isEmpty()) {
        return key;
      }
    }
    return keys.stream().filter(row::has).findFirst().orElse(AGENCY);
  }

  private Match matchOf(Row row, Field key) {
    if (matches.size() > MOST_KEPT) {
      matches.clear();
    }
    String text = row.text(key);
    return matches.computeIfAbsent(
        key.equals(AGENCY_NAME) ? "\n" + text : text, unused -> find(text, key));
  }

  private Match find(String text, Field key) {
    List<Stored<AgencyDetails>> byId =
        key.equals(AGENCY_NAME) ? List.of() : agencies.withId(Serial.withoutFraction(text));
    List<Stored<AgencyDetails>> fitting = byId.isEmpty() ? agencies.named(text) : byId;
    Optional<String> answer =
        fitting.size() == 1 ? Optional.empty() : job.answers().meaningOf(Answers.AGENCY, text);
    return answer.equals(Optional.of(Answers.SKIP))
        ? new Match(List.of(), true)
        : new Match(
            answer.map(agencies::withId).filter(meant -> !meant.isEmpty()).orElse(fitting), false);
  }

  /**
   * Names are abbreviated in many ways, so only another agency's name is a sign of a wrong number.
   */
  private void doubtAnotherName(Row row, Field key, Stored<AgencyDetails> agency) {
    if (!key.equals(AGENCY_NAME) && !row.text(AGENCY_NAME).isEmpty()) {
      List<Stored<AgencyDetails>> named = matchOf(row, AGENCY_NAME).agencies;
      if (!named.isEmpty() && named.stream().noneMatch(other -> other.id().equals(agency.id()))) {
        row.doubt(
            key,
            "is "
                + agency.details().name()
                + ", but the name beside it is that of "
                + named.get(0).id(),
            "The number counts. Correct it if the name is right.");
      }
    }
  }

  private Party toAgency(Row row, Stored<AgencyDetails> agency) {
    String county = row.text(COUNTED_FOR).isEmpty() ? agency.details().county() : countedFor(row);
    List<Site> named =
        row.text(COUNTY).isEmpty()
            ? List.of()
            : counties.matches(row.text(COUNTY), row.text(Columns.STATE));
    String inFile = named.size() == 1 ? named.get(0).id() : null;
    if (inFile != null && !inFile.equals(county)) {
      inAnotherCounty.add(agency.id());
    }
    return new Party(county, inFile, null, agency.id());
  }

  private String countedFor(Row row) {
    String text = row.text(COUNTED_FOR);
    return UsCounty.fipsIn(text)
        .filter(fips -> counties.withId(text).isEmpty() && UsAtlas.county(fips).isPresent())
        .or(() -> counties.read(row, COUNTED_FOR).map(Site::id))
        .orElse("");
  }

  private Optional<Party> toUnknownAgency(Row row, Field key) {
    boolean namesCounty = !row.text(COUNTY).isEmpty();
    // A food bank that keeps no agencies plans by county, and has no use for the question.
    Choice chosen = choice.orElse(agencies.size() == 0 && namesCounty ? Choice.COUNTY : null);
    if (chosen == Choice.SKIP) {
      return Optional.empty();
    }
    String name = key.equals(AGENCY_NAME) ? "" : row.text(AGENCY_NAME);
    if (chosen == null || (!namesCounty && onlyCounty.isEmpty())) {
      unknown.meet(row.text(key), name);
      row.rejectWithOthers(key, "is not a known agency", FIX);
      return Optional.empty();
    }
    Optional<String> county = namesCounty ? counties.read(row, COUNTY).map(Site::id) : onlyCounty;
    if (chosen == Choice.COUNTY) {
      leftUnnamed.meet(row.text(key), name);
      return county.map(Party::inCounty);
    }
    return county.flatMap(
        id -> add(row, key, id).map(agency -> new Party(agency.county, id, null, agency.id)));
  }

  private Optional<NewAgency> add(Row row, Field key, String county) {
    String text = row.serial(key);
    String name = row.text(AGENCY_NAME).isEmpty() ? text : row.text(AGENCY_NAME);
    if (!key.equals(AGENCY_NAME) && Format.ID.parser().apply(text).isEmpty()) {
      row.reject(key, "is not a valid id", Format.ID.advice());
    } else if (Format.TEXT.parser().apply(name).isEmpty()) {
      row.reject(AGENCY_NAME, "is not a valid name", Format.TEXT.advice());
    }
    if (row.isRejected()) {
      return Optional.empty();
    }
    NewAgency agency =
        key.equals(AGENCY_NAME)
            ? added.computeIfAbsent(
                "\n" + PlaceNames.key(name),
                unused -> new NewAgency(newIds.next(name), name, county))
            : added.computeIfAbsent(
                AgencyIndex.keyOf(text), unused -> new NewAgency(text, name, county));
    RecordKind.requireRoom("agencies", agencies.size() + added.size(), Agencies.MOST);
    return Optional.of(agency);
  }

  private Optional<Party> inItsCounty(Row row) {
    return counties.read(row, COUNTY).map(site -> Party.inCounty(site.id()));
  }
}
