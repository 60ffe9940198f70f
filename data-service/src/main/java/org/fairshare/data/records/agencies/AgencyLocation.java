package org.fairshare.data.records.agencies;

import java.util.Optional;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.CountyLocator;
import org.fairshare.atlas.UsCounty;
import org.fairshare.atlas.ZipCodes;
import org.jspecify.annotations.Nullable;

/**
 * Where an agency is, as far as its record says.
 *
 * @param given its own coordinates, as against those of its ZIP code's center
 */
public record AgencyLocation(Optional<Coordinates> given, @Nullable String zip) {
  /** What a geocoder writes when it fails. */
  private static final Coordinates NOWHERE = new Coordinates(0, 0);

  /** A record that is sent back as it was read holds its ZIP code's center, which it never gave. */
  public AgencyLocation {
    given = given.filter(point -> !point.equals(NOWHERE) && !ZipCodes.standsFor(zip, point));
  }

  public static AgencyLocation of(AgencyDetails agency) {
    return new AgencyLocation(agency.position(), agency.zip());
  }

  public Optional<Coordinates> zipCenter() {
    return ZipCodes.centerOf(zip);
  }

  public Optional<Coordinates> position() {
    return given.or(this::zipCenter);
  }

  public boolean isApproximate() {
    return given.isEmpty() && zipCenter().isPresent();
  }

  /** That of the coordinates, else that of the ZIP code. */
  public Optional<UsCounty> county() {
    return given
        .flatMap(CountyLocator::countyAt)
        .or(() -> zipCenter().flatMap(CountyLocator::countyAt));
  }
}
