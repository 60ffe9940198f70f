package org.fairshare.data.planning.months;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Place;

/** The distances of a scenario: the stated ones, and great circles stretched by the road factor. */
final class RoadMiles {
  private RoadMiles() {}

  /** The factor is written out lane by lane, so that the scenario needs no field for it. */
  static List<Distance> table(
      MonthRecords records,
      List<Distance> supposed,
      List<County> counties,
      List<NationalSource> sources,
      List<Branch> branches) {
    List<Place> origins = Stream.<Place>concat(counties.stream(), sources.stream()).toList();
    List<Place> places = Stream.concat(origins.stream(), branches.stream()).toList();
    Set<String> ids = places.stream().map(Place::id).collect(Collectors.toSet());
    List<Distance> table =
        records.distances().stream()
            .filter(distance -> ids.contains(distance.from()) && ids.contains(distance.to()))
            .collect(Collectors.toCollection(ArrayList::new));
    table.addAll(supposed);
    double factor = records.settings().roadFactor();
    if (factor != 1) {
      Mileage mileage = new Mileage(table);
      for (int b = origins.size(); b < places.size(); b++) {
        Place branch = places.get(b);
        for (Place other : places.subList(0, b)) {
          if (mileage.knows(other, branch) && !mileage.isStated(other, branch)) {
            table.add(
                new Distance(
                    other.id(),
                    branch.id(),
                    Figures.round(factor * mileage.between(other, branch), 2)));
          }
        }
      }
    }
    return table.stream()
        .distinct()
        .sorted(Comparator.comparing(Distance::from).thenComparing(Distance::to))
        .toList();
  }
}
