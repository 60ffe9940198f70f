package org.fairshare.domain.months;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger, the plans and the calendar have for one month.
 *
 * @param ledgerThrough the last day that the ledger covers, in whatever month
 * @param partial whether the month has ended, and the ledger covers only a part of it
 * @param foods the food types that have entries in the month
 * @param calendar the approved one, else the newest
 */
public record MonthBooks(
    YearMonth month,
    MonthPhase phase,
    @Nullable LocalDate ledgerThrough,
    boolean partial,
    List<FoodBook> foods,
    List<StandingPlan> plans,
    @Nullable CalendarSummary calendar) {

  /**
   * One food type's entries, summed in pounds. Programs that do not count are left out.
   *
   * @param writtenOff by negative adjustments
   * @param added by positive ones
   * @param directByCounty what the agencies collected themselves, which is in no other figure
   */
  public record FoodBook(
      FoodType foodType,
      double received,
      Map<String, Double> shippedByCounty,
      double writtenOff,
      double added,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> directByCounty) {
    public FoodBook {
      directByCounty = requireNonNullElse(directByCounty, Map.of());
    }

    public double direct() {
      return Figures.round(Figures.sum(directByCounty.values()), 2);
    }

    /** All that each county has had. */
    public Map<String, Double> hadByCounty() {
      Map<String, Double> had = new HashMap<>(shippedByCounty);
      directByCounty.forEach((county, pounds) -> had.merge(county, pounds, Double::sum));
      return had;
    }

    public static FoodBook empty(FoodType foodType) {
      return new FoodBook(foodType, 0, Map.of(), 0, 0, Map.of());
    }

    public double shipped() {
      return Figures.round(Figures.sum(shippedByCounty.values()), 2);
    }
  }

  /**
   * The plan that stands for a food type: the approved one, else the latest.
   *
   * @param latestRunId the newest run of the records, which may be waiting for approval
   */
  public record StandingPlan(
      FoodType foodType, UUID runId, @Nullable LocalDate approvedOn, UUID latestRunId) {}

  /**
   * A calendar in a few figures.
   *
   * @param firstDay the first that it covers
   * @param pounds that it has for agencies, whether by truck or not
   * @param cost of its routes, in dollars
   */
  public record CalendarSummary(
      UUID id,
      boolean approved,
      LocalDate firstDay,
      int routes,
      long pounds,
      double cost,
      int unservedLoads) {}

  public FoodBook of(FoodType type) {
    return foods.stream()
        .filter(food -> food.foodType == type)
        .findFirst()
        .orElse(FoodBook.empty(type));
  }

  public Optional<StandingPlan> planOf(FoodType type) {
    return plans.stream().filter(plan -> plan.foodType == type).findFirst();
  }

  public boolean hasShipments() {
    return foods.stream().anyMatch(food -> food.shipped() > 0);
  }

  /** Whether the ledger, and not a plan, has the last word on the month. */
  public boolean tellsWhatHappened() {
    return phase == MonthPhase.ENDED && hasShipments();
  }
}
