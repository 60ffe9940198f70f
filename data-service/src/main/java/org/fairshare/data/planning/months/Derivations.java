package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairshare.data.planning.months.Figure.Origin;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Works out demand and capacity from a month's records. */
final class Derivations {

  private final MonthRecords records;
  private final FoodType foodType;
  private final NeedMeasure measure;
  private final boolean hasNoMeasure;
  private final Set<String> withAgencies;

  Derivations(MonthRecords records) {
    this.records = records;
    foodType = records.period().foodType();
    NeedMeasure chosen = records.settings().needMeasure();
    List<Need> needs = records.counties().stream().map(county -> county.details().need()).toList();
    measure = NeedMeasure.inUse(chosen, needs);
    hasNoMeasure = chosen == null && NeedMeasure.countedIn(needs).isEmpty();
    withAgencies = records.agencies().counties();
  }

  Figure demand(Stored<CountyDetails> county, YearMonth month) {
    return ordinaryDemand(county.details(), month)
        .inASurge(records.surges().factor(county.id(), month));
  }

  Figure ordinaryDemand(CountyDetails county, YearMonth month) {
    Need need = county.need();
    double each = records.settings().poundsPerPerson(measure, foodType);
    Optional<Double> pounds = need.demand(measure, new Period(month, foodType), each);
    if (pounds.isEmpty()) {
      return Figure.missing(whyNoDemand(need));
    }
    if (county.demand().containsKey(foodType)) {
      return Figure.stated(pounds.get());
    }
    Map.Entry<Integer, Long> count = need.countIn(measure, month.getYear()).orElseThrow();
    return new Figure(
        pounds.get(),
        switch (measure) {
          case POVERTY -> Origin.POVERTY;
          case FOOD_INSECURITY -> Origin.FOOD_INSECURITY;
        },
        "%s %s in %s, at %s lb each"
            .formatted(
                Figures.number((double) count.getValue()),
                measure.people(),
                count.getKey(),
                Figures.number(each)),
        measure);
  }

  private String whyNoDemand(Need need) {
    String noCount = "No demand is stated, and there is no count of " + measure.people();
    if (hasNoMeasure) {
      return noCount + " or of " + NeedMeasure.FOOD_INSECURITY.people();
    }
    return NeedMeasure.countedIn(List.of(need)).stream()
        .findFirst()
        .map(
            other ->
                "%s. Its count of %s is not used, because all counties go by one measure, which is chosen in the settings"
                    .formatted(noCount, other.people()))
        .orElse(noCount);
  }

  /**
   * The agencies are the county's active ones, and the pounds are the shared ones that it has had.
   * What its programs bring takes up a stated capacity.
   */
  Figure capacity(
      Stored<CountyDetails> county,
      YearMonth month,
      List<Roster.Agency> agencies,
      boolean hasBands,
      double delivered,
      double fromPrograms,
      Figure demand) {
    Double stated =
        Optional.ofNullable(county.details().capacity().get(foodType))
            .map(all -> Math.max(0, all - fromPrograms))
            .orElse(null);
    if (hasBands) {
      return Capacities.ofBands(stated, agencies, delivered, demand);
    }
    Figure own =
        Capacities.of(
            stated,
            records.countyHistory().sortedFor(county.id()),
            records.settings().capacityHeadroom(),
            records.surges().factor(county.id(), month));
    return withAgencies.contains(county.id())
        ? Capacities.ofCounty(own, agencies, delivered, demand)
        : own;
  }
}
