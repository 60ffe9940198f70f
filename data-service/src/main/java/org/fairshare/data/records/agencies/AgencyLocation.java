package org.fairshare.data.records.agencies;

import java.util.List;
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

  /** Its coordinates if they lie in a county, else its ZIP code's center. */
  public Optional<Coordinates> positionInACounty() {
    return given.filter(point -> CountyLocator.countyAt(point).isPresent()).or(this::zipCenter);
  }

  /** Today's county, which may not be the one that the food bank goes by. */
  public Optional<UsCounty> county() {
    return positionInACounty().flatMap(CountyLocator::countyAt);
  }

  /** Today's county, and then any retired one that it lay in. */
  public List<UsCounty> counties() {
    return positionInACounty().map(CountyLocator::countiesAt).orElse(List.of());
  }
}
