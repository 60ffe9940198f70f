package org.fairshare.domain.agencies;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.scenario.ProgramPounds;
import org.jspecify.annotations.Nullable;

/**
 * A food bank's active agencies as they stand for one month and food type. A run freezes it beside
 * its scenario, since the solver has no use for it.
 *
 * @param agencies with their shared food
 * @param programs the rest of their food
 */
public record Roster(
    List<Agency> agencies, @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ProgramPlan> programs) {
  public static final Roster EMPTY = new Roster(List.of());

  /** Where an agency's weight comes from. */
  public enum WeightBasis {
    PEOPLE_SERVED,
    HISTORY,
    MEDIAN
  }

  /**
   * What a person at one agency stands for.
   *
   * @param factor the pounds a person of its type ÷ those of all agencies
   * @param peopleByPounds the count that its pounds suggest, if its own count is far from that
   */
  public record Scale(@Nullable String type, double factor, @Nullable Double peopleByPounds) {}

  /**
   * One agency. It has no address or position, since reports are for viewers too.
   *
   * @param weight the people that it serves in a month, stated or estimated
   * @param capacity the most pounds that it can get in the month; null for no limit
   * @param alreadyDelivered the pounds that it has had, if the plan is for the rest of a month
   * @param pounds what it is still to get; null if that follows from the plan
   * @param branch the one that must serve it, if one must
   * @param fromPrograms the month's pounds of the programs that count
   */
  @Buildable
  public record Agency(
      String id,
      String name,
      String county,
      double weight,
      WeightBasis weightBasis,
      @Nullable Double capacity,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean capacityFromHistory,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) double alreadyDelivered,
      @Nullable Scale scale,
      @Nullable Band band,
      @Nullable Long pounds,
      @Nullable String branch,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) double fromPrograms) {

    /** One with no limit, which has had nothing yet. */
    public static Agency of(
        String id,
        String name,
        String county,
        double weight,
        WeightBasis basis,
        @Nullable Scale scale) {
      return new Agency(
          id, name, county, weight, basis, null, false, 0, scale, null, null, null, 0);
    }

    public Agency within(@Nullable Band other, @Nullable Double ceiling, boolean isFromHistory) {
      return RosterAgencyBuilder.builder(this)
          .band(other)
          .capacity(ceiling)
          .capacityFromHistory(isFromHistory)
          .build();
    }

    public Agency havingHad(double had) {
      return RosterAgencyBuilder.builder(this).alreadyDelivered(had).build();
    }

    public Agency alsoGetting(double ofPrograms) {
      return RosterAgencyBuilder.builder(this).fromPrograms(ofPrograms).build();
    }

    public Agency getting(long allotted) {
      return RosterAgencyBuilder.builder(this).pounds(allotted).build();
    }

    public Agency servedBy(String warehouse) {
      return RosterAgencyBuilder.builder(this).branch(warehouse).build();
    }

    public double scaledWeight() {
      return scale == null ? weight : weight * scale.factor;
    }

    /** The least that it should end the month with. */
    public double floor() {
      return band == null ? 0 : band.floor();
    }

    /** The most that it can end the month with. One that serves nobody needs only its floor. */
    public double limit() {
      return weight == 0 ? floor() : requireNonNullElse(capacity, Double.POSITIVE_INFINITY);
    }

    /** The most that it can still take. */
    public double room() {
      return Math.max(0, limit() - alreadyDelivered);
    }

    /** A band's limits are whole pounds, so that rounding cannot leave it. */
    ProgressiveFilling.Claim claim(double need) {
      double most =
          Math.max(0, requireNonNullElse(capacity, Double.POSITIVE_INFINITY) - alreadyDelivered);
      if (band == null) {
        return new ProgressiveFilling.Claim(need, alreadyDelivered + fromPrograms, 0, 0, most);
      }
      double whole = Math.floor(most + ProgressiveFilling.SPECK);
      return new ProgressiveFilling.Claim(
          need,
          alreadyDelivered + fromPrograms,
          Math.min(whole, stillOwedOf(band.promised())),
          Math.min(whole, stillOwedOf(band.floor())),
          whole);
    }

    private double stillOwedOf(double month) {
      return Math.max(0, Math.ceil(month - alreadyDelivered - ProgressiveFilling.SPECK));
    }
  }

  public Roster {
    agencies = List.copyOf(agencies);
    programs = List.copyOf(requireNonNullElse(programs, List.of()));
  }

  public Roster(List<Agency> agencies) {
    this(agencies, List.of());
  }

  public Roster with(List<Agency> others) {
    return new Roster(others, programs);
  }

  /** The programs whose food comes from the branches. */
  public List<ProgramPlan> hauledPrograms() {
    return programs.stream().filter(program -> program.kind().isPlannedApart()).toList();
  }

  /** Of the programs that count. */
  public ProgramPounds programPounds() {
    Map<String, Double> planned = new HashMap<>();
    Map<String, Double> direct = new HashMap<>();
    programs.stream()
        .filter(ProgramPlan::counts)
        .forEach(
            program ->
                program
                    .byCounty()
                    .forEach(
                        (county, pounds) ->
                            (program.kind().isPlannedApart() ? planned : direct)
                                .merge(county, pounds, Double::sum)));
    return new ProgramPounds(planned, direct);
  }

  public boolean hasAgencies() {
    return !agencies.isEmpty();
  }

  public Map<String, List<Agency>> byCounty() {
    return agencies.stream().collect(Collectors.groupingBy(Agency::county));
  }
}
