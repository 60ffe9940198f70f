package org.fairshare.data.planning.months;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.ScenarioReader;
import org.fairshare.domain.scenario.Site;

/** What one run is to take as true of the food bank's places, whatever its records say. */
@Schema(description = "For a month: what is to differ from the records. The records do not change.")
public record WhatIfPlaces(
    @Schema(description = "Pounds, by the id of a county or a branch")
        Map<String, Double> capacities,
    @Schema(description = "More branches; candidates unless they say otherwise")
        List<Branch> branches,
    @Schema(description = "More distances, such as from a source to one of those branches")
        List<Distance> distances) {

  public static final WhatIfPlaces NONE = new WhatIfPlaces(Map.of(), List.of(), List.of());

  /** The test tells whether an id is that of one of the food bank's counties or branches. */
  static WhatIfPlaces read(Fields fields, Predicate<String> hasCapacity) {
    Fields byId = fields.object("capacities");
    Map<String, Double> capacities = new HashMap<>();
    for (String id : byId.names()) {
      if (!hasCapacity.test(id)) {
        byId.reject(id, "is not under the id of a county or a branch", "Check the id.");
      }
      capacities.put(id, byId.number(id, Range.POUNDS));
    }
    return new WhatIfPlaces(
        capacities,
        fields.optionalObjects("branches", ScenarioReader.MOST_BRANCHES).stream()
            .map(
                branch ->
                    Branch.at(
                        Site.read(branch),
                        branch.number("capacity", Range.POUNDS),
                        branch.number("operatingCost", Range.DOLLARS),
                        branch.flag("existing", false)))
            .toList(),
        fields.optionalObjects("distances", ScenarioReader.MOST_DISTANCES).stream()
            .map(Distance::read)
            .toList());
  }

  /** The figures as they would be. */
  MonthFigures applyTo(MonthFigures figures) {
    return new MonthFigures(
        figures.counties().stream()
            .map(
                county ->
                    new MonthFigures.CountyFigures(
                        county.site(),
                        county.demand(),
                        capacityOf(county.site(), county.capacity()),
                        county.supply()))
            .toList(),
        Stream.concat(
                figures.branches().stream()
                    .map(
                        branch ->
                            new MonthFigures.BranchFigures(
                                branch.site(),
                                capacityOf(branch.site(), branch.capacity()),
                                branch.operatingCost(),
                                branch.existing())),
                branches.stream()
                    .map(
                        branch ->
                            new MonthFigures.BranchFigures(
                                new Site(
                                    branch.id(),
                                    branch.name(),
                                    branch.latitude(),
                                    branch.longitude()),
                                Figure.stated(branch.capacity()),
                                branch.operatingCost(),
                                branch.existing())))
            .toList(),
        figures.sources());
  }

  private Figure capacityOf(Site site, Figure recorded) {
    return Optional.ofNullable(capacities.get(site.id())).map(Figure::stated).orElse(recorded);
  }
}
