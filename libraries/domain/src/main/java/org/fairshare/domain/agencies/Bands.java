package org.fairshare.domain.agencies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

/**
 * Gives each agency a floor and a ceiling around its usual pounds, so that nobody's month jumps and
 * yet history does not freeze unfairness.
 */
public final class Bands {
  private static final Set<FoodType> COLD = Set.of(FoodType.FROZEN, FoodType.REFRIGERATED);

  private final FoodType foodType;
  private final @Nullable Double step;
  private final Map<String, UsualPounds.Usual> usualPounds = new HashMap<>();
  private final Map<String, Double> medianByCounty = new HashMap<>();
  private final double medianOfAll;
  private final double allUsual;

  /**
   * @param step how far a month may be from the usual, as a fraction; null for any distance
   * @param agencies all that have bands
   * @param instructions for an agency's id
   */
  public Bands(
      AgencyHistory history,
      Period period,
      @Nullable Double step,
      List<Roster.Agency> agencies,
      Function<String, Instructions> instructions) {
    this.step = step;
    foodType = period.foodType();
    UsualPounds read = new UsualPounds(history, period);
    agencies.forEach(
        agency ->
            usualPounds.put(agency.id(), read.of(agency.id(), instructions.apply(agency.id()))));
    new Roster(agencies)
        .byCounty()
        .forEach(
            (county, own) -> medianOf(own).ifPresent(median -> medianByCounty.put(county, median)));
    medianOfAll = medianOf(agencies).orElse(0.0);
    allUsual = agencies.stream().mapToDouble(agency -> usualOf(agency).pounds()).sum();
  }

  /** The total of the usuals. */
  public double allUsual() {
    return allUsual;
  }

  /**
   * The agency within its band. It must come with its stated capacity, if it has one.
   *
   * @param plenty the month's food ÷ the total of the usuals
   * @param surge lifts each ceiling that is not stated
   */
  public Roster.Agency around(Roster.Agency agency, double plenty, double surge) {
    UsualPounds.Usual usual = usualOf(agency);
    if (usual.pounds() > 0) {
      if (step == null) {
        return within(agency, usual, 0, Double.POSITIVE_INFINITY, Band.Ceiling.CAPACITY);
      }
      double above = (1 + step) * usual.pounds() * Math.max(1, plenty);
      double largest = (1 + step) * usual.largest();
      return within(
          agency,
          usual,
          (1 - step) * usual.pounds() * Math.min(1, plenty),
          surge * Math.min(above, largest),
          above <= largest ? Band.Ceiling.STEP : Band.Ceiling.LARGEST_MONTH);
    }
    boolean isNew =
        usual.standing() == Band.AgencyStanding.NEW_TO_THE_TYPE
            || (usual.standing() == Band.AgencyStanding.NEW
                && (usual.takesTheType() || !COLD.contains(foodType)));
    if (!isNew) {
      return within(agency, usual, 0, 0, Band.Ceiling.STANDING);
    }
    double median = medianByCounty.getOrDefault(agency.county(), medianOfAll);
    // Where nobody has had the type, a stated capacity is all that there is to go by.
    return within(
        agency,
        usual,
        0,
        median == 0 && agency.capacity() != null ? Double.POSITIVE_INFINITY : surge * median,
        Band.Ceiling.MEDIAN);
  }

  private static Roster.Agency within(
      Roster.Agency agency,
      UsualPounds.Usual usual,
      double floor,
      double ceiling,
      Band.Ceiling why) {
    double stated = requireNonNullElse(agency.capacity(), Double.POSITIVE_INFINITY);
    boolean isStated = stated <= ceiling;
    // Rounded inward, so that whole pounds stay inside the band.
    double most = isStated ? stated : Math.floor(ceiling + ProgressiveFilling.SPECK);
    double least = Math.min(most, Math.max(0, Math.ceil(floor - ProgressiveFilling.SPECK)));
    return agency.within(
        new Band(
            usual.standing(),
            Math.rint(100 * usual.pounds()) / 100,
            least,
            isStated ? Band.Ceiling.CAPACITY : why,
            0,
            null),
        Double.isInfinite(most) ? null : most,
        !isStated);
  }

  private Optional<Double> medianOf(List<Roster.Agency> agencies) {
    return Figures.median(
        agencies.stream()
            .mapToDouble(agency -> usualOf(agency).pounds())
            .filter(pounds -> pounds > 0));
  }

  private UsualPounds.Usual usualOf(Roster.Agency agency) {
    return requireNonNull(usualPounds.get(agency.id()));
  }
}
