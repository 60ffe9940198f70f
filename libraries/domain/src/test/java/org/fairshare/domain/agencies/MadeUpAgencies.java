package org.fairshare.domain.agencies;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Made-up agencies with a history, for the month of July 2020. */
final class MadeUpAgencies {
  static final YearMonth JULY = YearMonth.of(2020, 7);

  final List<Roster.Agency> agencies = new ArrayList<>();
  final Map<String, Instructions> instructions = new HashMap<>();
  final Map<FoodType, Set<String>> since = new HashMap<>();
  Double step = 0.2;
  private final Map<Period, Map<String, Double>> pounds = new HashMap<>();

  /** The pounds are those of the months up to June. A zero is a month with no entry. */
  MadeUpAgencies add(String id, String county, double people, double... dry) {
    agencies.add(Roster.Agency.of(id, id, county, people, Roster.WeightBasis.PEOPLE_SERVED, null));
    return shipping(id, FoodType.DRY, dry);
  }

  MadeUpAgencies shipping(String id, FoodType type, double... months) {
    for (int i = 0; i < months.length; i++) {
      if (months[i] > 0) {
        pounds
            .computeIfAbsent(
                new Period(JULY.minusMonths(months.length - i), type), unused -> new HashMap<>())
            .put(id, months[i]);
      }
    }
    return this;
  }

  static double[] steady(double pounds, int months) {
    return DoubleStream.generate(() -> pounds).limit(months).toArray();
  }

  Roster roster(FoodType type, double food) {
    Function<String, Instructions> told =
        id -> instructions.getOrDefault(id, new Instructions(null, 0, null, null, null));
    Bands bands =
        new Bands(
            new AgencyHistory(pounds, Map.of(), since),
            new Period(JULY, type),
            step,
            agencies,
            told);
    return new Roster(
        agencies.stream()
            .map(agency -> agency.within(null, told.apply(agency.id()).capacity(), false))
            .map(agency -> bands.around(agency, Figures.ratio(food, bands.allUsual()), 1))
            .map(agency -> told.apply(agency.id()).applyTo(agency))
            .toList());
  }
}
