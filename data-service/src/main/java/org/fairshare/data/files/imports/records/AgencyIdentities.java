package org.fairshare.data.files.imports.records;

import static java.util.Objects.requireNonNullElse;
import static org.fairshare.data.files.imports.records.AgencyColumns.ADDRESS;
import static org.fairshare.data.files.imports.records.AgencyColumns.CITY;
import static org.fairshare.data.files.imports.records.AgencyColumns.ID;
import static org.fairshare.data.files.imports.records.AgencyColumns.NAME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyIndex;
import org.fairshare.data.records.agencies.AgencyLocation;
import org.fairshare.data.records.agencies.MadeUpIds;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.input.Format;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

/**
 * Tells which agency a row of a list is: by its id, or where it has none, by its name and place.
 */
final class AgencyIdentities {
  /** Two geocoders put one door in slightly different places. */
  private static final double DEGREES_OF_ONE_SITE = 0.01;

  private record Known(String id, List<String> texts, Optional<Coordinates> position) {
    /** What one of them leaves blank does not tell them apart. */
    boolean mayBe(Known other) {
      return IntStream.range(0, texts.size())
              .allMatch(
                  i ->
                      texts.get(i).isEmpty()
                          || other.texts.get(i).isEmpty()
                          || texts.get(i).equals(other.texts.get(i)))
          && (position.isEmpty()
              || other.position.isEmpty()
              || isOneSite(position.get(), other.position.get()));
    }
  }

  private final ImportJob job;
  private final AgencyIndex stored;
  private final MadeUpIds newIds;
  private final Map<String, List<Known>> byName = new HashMap<>();

  AgencyIdentities(ImportJob job, List<Stored<AgencyDetails>> agencies) {
    this.job = job;
    stored = new AgencyIndex(agencies);
    newIds = new MadeUpIds(agencies.stream().map(Stored::id).toList());
    for (Stored<AgencyDetails> agency : agencies) {
      AgencyDetails was = agency.details();
      namesakesOf(was.name())
          .add(known(agency.id(), was.address(), was.city(), was.county(), AgencyLocation.of(was)));
    }
  }

  /** Empty if the row has now been rejected. */
  Optional<String> of(Row row, AgencyPlaceCells.Place place) {
    if (!row.has(ID)) {
      return row.require(NAME) && !isRemark(row, NAME)
          ? Optional.of(byName(row, place))
          : Optional.empty();
    }
    String text = row.require(ID) ? row.serial(ID) : "";
    List<Stored<AgencyDetails>> same = stored.withId(text);
    if (same.size() == 1) {
      return Optional.of(same.get(0).id());
    }
    if (Format.ID.parser().apply(text).isEmpty()) {
      row.reject(ID, "is not a valid id", Format.ID.advice());
    }
    return row.isRejected(ID) || isRemark(row, ID) ? Optional.empty() : Optional.of(text);
  }

  private static boolean isRemark(Row row, Field key) {
    if (row.holdsOnly(key)) {
      row.reject(key, "stands alone, like a remark", "Delete the row, or fill in its other cells.");
    }
    return row.isRejected(key);
  }

  private String byName(Row row, AgencyPlaceCells.Place place) {
    job.findings()
        .note(
            "The file has no ids, so its agencies are known by their name and place. With the ids"
                + " of your own system, ledgers can name them by number, and a move or a new name"
                + " makes no second agency.");
    List<Known> namesakes = namesakesOf(row.text(NAME));
    Known here =
        known("", row.text(ADDRESS), row.text(CITY), place.county().orElse(""), place.where());
    return namesakes.stream()
        .filter(here::mayBe)
        .map(Known::id)
        .findFirst()
        .orElseGet(
            () -> {
              String id = newIds.next(row.text(NAME));
              namesakes.add(new Known(id, here.texts, here.position));
              return id;
            });
  }

  private List<Known> namesakesOf(String name) {
    return byName.computeIfAbsent(PlaceNames.key(name), unused -> new ArrayList<>());
  }

  private static Known known(
      String id,
      @Nullable String address,
      @Nullable String city,
      String county,
      AgencyLocation where) {
    return new Known(
        id,
        Stream.of(address, city, county, where.zip())
            .map(text -> PlaceNames.key(requireNonNullElse(text, "")))
            .toList(),
        where.given());
  }

  private static boolean isOneSite(Coordinates one, Coordinates other) {
    return Math.hypot(one.latitude() - other.latitude(), one.longitude() - other.longitude())
        < DEGREES_OF_ONE_SITE;
  }
}
