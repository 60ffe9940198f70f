package org.fairshare.data.records.places;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.Site;

/** All the places of a food bank. */
@Singleton
public record Places(Counties counties, Branches branches, Sources sources) {
  public List<Site> all(String bank) {
    return Stream.of(counties, branches, sources)
        .flatMap(kind -> kind.sites(bank).stream())
        .toList();
  }
}
