package org.fairshare.data.months;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Note;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;
import org.fairshare.domain.scenario.Site;

/**
 * Puts a month's figures together as a scenario, or says all that the food bank must still supply.
 */
final class ScenarioAssembly {
  private static final int LONGEST_BANK_NAME = 150;

  private final MonthRecords records;
  private final FoodType foodType;
  private final List<Problem> missing = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  private ScenarioAssembly(MonthRecords records) {
    this.records = records;
    foodType = records.period().foodType();
  }

  /** Returns a scenario that has passed the same checks as one from a file, or throws. */
  static Scenario assemble(MonthRecords records, Suppositions supposed) {
    return new ScenarioAssembly(records)
        .scenario(supposed.applyTo(MonthFigures.of(records)), supposed.distances());
  }

  private Scenario scenario(MonthFigures figures, List<Distance> moreDistances) {
    requireSome(figures.counties(), "counties");
    requireSome(figures.branches(), "branches");
    List<County> counties = figures.counties().stream().map(this::county).toList();
    List<Branch> branches = figures.branches().stream().map(this::branch).toList();
    // A source with nothing to collect must not hold up the month for want of distances.
    List<NationalSource> sources =
        figures.sources().stream()
            .filter(source -> source.supply().pounds() > 0)
            .map(source -> NationalSource.at(source.site(), supply(source.site(), source.supply())))
            .toList();
    String bankName =
        records
            .bankName()
            .codePoints()
            .limit(LONGEST_BANK_NAME)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    Scenario scenario =
        new Scenario(
            bankName + ", " + records.period(),
            counties,
            branches,
            sources,
            RoadMiles.table(
                records,
                moreDistances,
                Stream.<Place>concat(counties.stream(), sources.stream()).toList(),
                branches),
            records.settings().parameters(),
            notes);
    try {
      ScenarioReader.read(Json.write(scenario).getBytes(UTF_8));
    } catch (InvalidInputException invalid) {
      missing.addAll(invalid.problems());
    }
    if (!missing.isEmpty()) {
      throw new InvalidInputException(missing);
    }
    return scenario;
  }

  private County county(MonthFigures.CountyFigures county) {
    Site site = county.site();
    double demand =
        require("counties", site, "demand", county.demand(), "give the county's poverty count");
    double capacity =
        demand == 0 && county.demand().origin() != Figure.Origin.MISSING
            ? county.capacity().pounds()
            : require(
                "counties", site, "capacity", county.capacity(), "record its past distributions");
    return County.at(site, demand, capacity, supply(site, county.supply()));
  }

  private Branch branch(MonthFigures.BranchFigures branch) {
    double capacity =
        require(
            "branches",
            branch.site(),
            "capacity",
            branch.capacity(),
            "record past distributions with their branch");
    return Branch.at(branch.site(), capacity, branch.operatingCost(), branch.existing());
  }

  private double supply(Site site, Figure supply) {
    if (supply.origin() == Figure.Origin.ESTIMATE) {
      notes.add(new Note(site.id(), supply.explanation()));
    }
    return supply.pounds();
  }

  private double require(String kind, Site site, String name, Figure figure, String alternative) {
    if (figure.origin() == Figure.Origin.MISSING) {
      missing.add(
          new Problem(
              "%s/%s.%s.%s".formatted(kind, site.id(), name, foodType),
              null,
              "is missing for " + site.name() + ". " + figure.explanation(),
              "State it in pounds a month, or " + alternative + "."));
    }
    return figure.pounds();
  }

  private void requireSome(List<?> places, String kind) {
    if (places.isEmpty()) {
      missing.add(new Problem(kind, null, "are missing", "Add the food bank's " + kind + "."));
    }
  }
}
