package org.fairshare.data.records.settings;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.TimeZones;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.scenario.Site;

/** Finds the time zone of the place where a food bank is. */
@Singleton
class LocalTimeZone {
  static final String NOWHERE = "UTC";

  private static final String SITES =
      "select id, details.name, details.latitude, details.longitude";

  /** That of most of its existing, open branches, else of most of its counties. */
  String find(String bank) {
    // The costliest branch is likely the main one, so it comes first and settles a tie.
    String branches =
        " from StoredBranch where bank = ?1 and details.existing = true and details.active = true"
            + " order by details.operatingCost desc, id";
    return commonest(sites(branches, bank).map(LocalTimeZone::at))
        .or(
            () ->
                commonest(
                    sites(" from StoredCounty where bank = ?1 order by id", bank)
                        .map(county -> TimeZones.ofCounty(county.id()).or(() -> at(county)))))
        .map(ZoneId::getId)
        .orElse(NOWHERE);
  }

  private Stream<Site> sites(String from, String bank) {
    return Sql.select(Site.class, SITES + from, bank).stream();
  }

  private static Optional<ZoneId> at(Site site) {
    return site.latitude() == null || site.longitude() == null
        ? Optional.empty()
        : TimeZones.at(new Coordinates(site.latitude(), site.longitude()));
  }

  /** The first of them wins a tie. */
  static Optional<ZoneId> commonest(Stream<Optional<ZoneId>> zones) {
    List<ZoneId> known = zones.flatMap(Optional::stream).toList();
    return known.stream()
        .distinct()
        .reduce(
            (best, next) ->
                Collections.frequency(known, next) > Collections.frequency(known, best)
                    ? next
                    : best);
  }
}
