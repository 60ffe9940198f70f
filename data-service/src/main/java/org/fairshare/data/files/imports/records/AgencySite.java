package org.fairshare.data.files.imports.records;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.atlas.RetiredCounty;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyLocation;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

/** An agency's name and place, as keys that its spellings share. What is not known is empty. */
record AgencySite(
    String name,
    StreetAddress address,
    String city,
    String zip,
    String county,
    Optional<Coordinates> position) {
  /** Two geocoders put one door in slightly different places. */
  private static final double DEGREES_OF_ONE_SITE = 0.01;

  /** About 40 yards. */
  private static final double DEGREES_OF_ONE_BUILDING = 0.0003;

  private static final Pattern TRIMMINGS =
      Pattern.compile("(?i)^the |[, ]+(inc|incorporated|llc)\\.?$");

  static AgencySite of(AgencyDetails agency) {
    return of(
        agency.name(), agency.address(), agency.city(), agency.county(), AgencyLocation.of(agency));
  }

  static AgencySite of(Row row, AgencyPlaceCells.Place place) {
    return of(
        row.text(AgencyColumns.NAME),
        row.text(AgencyColumns.ADDRESS) + ", " + row.text(RecordColumns.ADDRESS_2),
        row.text(AgencyColumns.CITY),
        place.county().orElse(""),
        place.where());
  }

  private static AgencySite of(
      String name,
      @Nullable String address,
      @Nullable String city,
      String county,
      AgencyLocation where) {
    return new AgencySite(
        keyOf(name),
        StreetAddress.parse(requireNonNullElse(address, "")),
        PlaceNames.key(requireNonNullElse(city, "")),
        requireNonNullElse(where.zip(), ""),
        county,
        where.given());
  }

  static String keyOf(String name) {
    return PlaceNames.key(TRIMMINGS.matcher(name).replaceAll(""));
  }

  /** Whether two namesakes can be one. What either leaves blank does not tell them apart. */
  boolean mayBe(AgencySite other) {
    if (differ(address.door(), other.address.door())
        || differ(address.unit(), other.address.unit())) {
      return false;
    }
    return (agree(address.door(), other.address.door()) && sharesATownWith(other))
        || !(differ(city, other.city)
            || differ(zip, other.zip)
            || isInAnotherCountyThan(other)
            || degreesFrom(other).filter(degrees -> degrees >= DEGREES_OF_ONE_SITE).isPresent());
  }

  /** How many of their parts are the same. */
  long agreementWith(AgencySite other) {
    return Stream.of(
            agree(address.door(), other.address.door()),
            agree(address.unit(), other.address.unit()),
            agree(city, other.city),
            agree(zip, other.zip),
            degreesFrom(other).isPresent())
        .filter(agrees -> agrees)
        .count();
  }

  boolean sharesATownWith(AgencySite other) {
    return agree(zip, other.zip) || (agree(city, other.city) && !isInAnotherCountyThan(other));
  }

  /** Whether they have one name, or are in one building. */
  boolean resembles(AgencySite other) {
    return agree(name, other.name)
        || (agree(address.door(), other.address.door())
            && (sharesATownWith(other) || !isInAnotherCountyThan(other)))
        || degreesFrom(other).filter(degrees -> degrees < DEGREES_OF_ONE_BUILDING).isPresent();
  }

  /** A list may name a retired county for an agency that is stored under today's. */
  private boolean isInAnotherCountyThan(AgencySite other) {
    return differ(county, other.county)
        && !RetiredCounty.overlapping(county).contains(other.county);
  }

  private Optional<Double> degreesFrom(AgencySite other) {
    return position.flatMap(
        here ->
            other.position.map(
                there ->
                    Math.hypot(
                        here.latitude() - there.latitude(), here.longitude() - there.longitude())));
  }

  private static boolean agree(String one, String other) {
    return !one.isEmpty() && one.equals(other);
  }

  private static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
  }
}
