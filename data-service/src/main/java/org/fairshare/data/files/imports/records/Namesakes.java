package org.fairshare.data.files.imports.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Knows agencies by their names and places, for the rows of one list. */
final class Namesakes {
  private record Known(String id, AgencySite site) {}

  private final Map<String, List<Known>> byName = new HashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final Set<String> doorsInTheList;

  Namesakes(Set<String> doorsInTheList) {
    this.doorsInTheList = doorsInTheList;
  }

  /** An agency may have several sites: its own, and those that a planner has corrected. */
  void know(String id, AgencySite site) {
    named(site).add(new Known(id, site));
  }

  /** From now on the agency is where the list has it, so no other site is taken for it. */
  void list(String id, AgencySite site) {
    if (listed.add(id)) {
      named(site).removeIf(known -> known.id.equals(id));
      know(id, site);
    }
  }

  Optional<String> find(AgencySite site, Predicate<String> among) {
    List<Known> namesakes = named(site).stream().filter(known -> among.test(known.id)).toList();
    return namesakes.stream()
        .filter(known -> site.mayBe(known.site))
        .max(Comparator.comparingLong(known -> site.agreementWith(known.site)))
        .map(Known::id)
        .or(() -> movedTo(site, namesakes));
  }

  /** The town's only agency of that name, if the list no longer has its address. */
  private Optional<String> movedTo(AgencySite site, List<Known> namesakes) {
    List<Known> inTown =
        namesakes.stream().filter(known -> site.sharesATownWith(known.site)).toList();
    boolean hasMoved =
        inTown.stream().map(Known::id).distinct().count() == 1
            && !site.address().door().isEmpty()
            && inTown.stream()
                .noneMatch(
                    known ->
                        listed.contains(known.id)
                            || doorsInTheList.contains(known.site.address().door()));
    return hasMoved ? Optional.of(inTown.get(0).id) : Optional.empty();
  }

  private List<Known> named(AgencySite site) {
    return byName.computeIfAbsent(site.name(), unused -> new ArrayList<>());
  }
}
