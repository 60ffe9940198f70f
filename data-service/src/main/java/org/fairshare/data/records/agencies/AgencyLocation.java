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
 * @param given its own coordinates, as against those of its ZIP code's centre
 */
public record AgencyLocation(Optional<Coordinates> given, @Nullable String zip) {
  /** What a geocoder writes when it fails. */
  private static final Coordinates NOWHERE = new Coordinates(0, 0);

  /** A record that is sent back as it was read holds its ZIP code's centre, which it never gave. */
  public AgencyLocation {
    Optional<Coordinates> centre = ZipCodes.centreOf(zip);
    given = given.filter(point -> !point.equals(NOWHERE) && !centre.equals(Optional.of(point)));
  }

  public static AgencyLocation of(AgencyDetails agency) {
    return new AgencyLocation(agency.position(), agency.zip());
  }

  public Optional<Coordinates> zipCentre() {
    return ZipCodes.centreOf(zip);
  }

  public Optional<Coordinates> position() {
    return given.or(this::zipCentre);
  }

  public boolean isApproximate() {
    return given.isEmpty() && zipCentre().isPresent();
  }

  /** That of the coordinates, else that of the ZIP code. */
  public Optional<UsCounty> county() {
    return given
        .flatMap(CountyLocator::countyAt)
        .or(() -> zipCentre().flatMap(CountyLocator::countyAt));
  }
}
