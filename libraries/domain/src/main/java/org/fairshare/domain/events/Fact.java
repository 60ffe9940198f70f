package org.fairshare.domain.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.measures.Outcome;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.programs.Surge;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What the data service knows, for the report service. Each fact says all there is to say about its
 * subject, and replaces the one before it unless that has a higher revision. Facts travel in a
 * {@link JournalEntry}.
 */
@JsonSubTypes({
  @JsonSubTypes.Type(value = Fact.RunSolved.class, name = "RunSolved"),
  @JsonSubTypes.Type(value = Fact.RosterFrozen.class, name = "RosterFrozen"),
  @JsonSubTypes.Type(value = Fact.RunEnded.class, name = "RunEnded"),
  @JsonSubTypes.Type(value = Fact.MonthPlanned.class, name = "MonthPlanned"),
  @JsonSubTypes.Type(value = Fact.PlanApproved.class, name = "PlanApproved"),
  @JsonSubTypes.Type(value = Fact.StudyPlanned.class, name = "StudyPlanned"),
  @JsonSubTypes.Type(value = Fact.DistributionsTotalled.class, name = "DistributionsTotalled"),
  @JsonSubTypes.Type(
      value = Fact.AgencyDistributionsTotalled.class,
      name = "AgencyDistributionsTotalled"),
  @JsonSubTypes.Type(value = Fact.AgencyDescribed.class, name = "AgencyDescribed"),
  @JsonSubTypes.Type(value = Fact.CountyDescribed.class, name = "CountyDescribed"),
  @JsonSubTypes.Type(value = Fact.ProgramsDescribed.class, name = "ProgramsDescribed"),
  @JsonSubTypes.Type(value = Fact.SurgesDescribed.class, name = "SurgesDescribed"),
  @JsonSubTypes.Type(value = Fact.BankDescribed.class, name = "BankDescribed"),
  @JsonSubTypes.Type(value = Fact.BankDeleted.class, name = "BankDeleted"),
  @JsonSubTypes.Type(value = Fact.TrialsPruned.class, name = "TrialsPruned")
})
public sealed interface Fact extends Event {
  String bank();

  /** What the fact is about, among the food bank's facts of its type. */
  default Object subject() {
    return bank();
  }

  /** A fact that never changes has one revision. */
  default long revision() {
    return 0;
  }

  /** A fact about one run. */
  sealed interface OfRun extends Fact {
    UUID runId();

    @Override
    default Object subject() {
      return runId();
    }
  }

  /** A fact about one month and food type. */
  sealed interface OfPeriod extends Fact {
    Period period();

    @Override
    default Object subject() {
      return period();
    }
  }

  /**
   * The one plan that counts for a run. A run that was given its scenario has no period.
   *
   * @param hasRoster whether a {@link RosterFrozen} belongs to it
   * @param carryOver the setting for its food type, as it was when the run was asked for
   */
  record RunSolved(
      String bank,
      UUID runId,
      @Nullable Period period,
      Scenario scenario,
      Plan plan,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean hasRoster,
      @Nullable Double carryOver)
      implements OfRun {}

  /** A run's agencies. They are a fact of their own, since few reports need them. */
  record RosterFrozen(String bank, UUID runId, Roster roster) implements OfRun {}

  /** How a run ended, with or without a plan, in few enough bytes to read hundreds at once. */
  record RunEnded(
      String bank, UUID runId, RunState state, @Nullable String reason, @Nullable Outcome outcome)
      implements OfRun {}

  /** A run of the records has succeeded. The revision is when it was asked for. */
  record MonthPlanned(String bank, Period period, UUID runId, long revision) implements OfPeriod {}

  /** The revision is when the run was approved. */
  record PlanApproved(String bank, Period period, UUID runId, long revision) implements OfPeriod {}

  /** A study, with the scenario that its points vary. */
  record StudyPlanned(
      String bank,
      UUID studyId,
      StudyKind kind,
      @Nullable Period period,
      Scenario scenario,
      List<StudyPoint> points)
      implements Fact {
    @Override
    public UUID subject() {
      return studyId;
    }
  }

  /**
   * All that a month has really had.
   *
   * @param poundsByCounty of the entries that name no program
   */
  record DistributionsTotalled(
      String bank,
      Period period,
      long revision,
      Map<String, Double> poundsByCounty,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Map<String, Double>> byProgram)
      implements OfPeriod {
    public DistributionsTotalled {
      byProgram = requireNonNullElse(byProgram, Map.of());
    }

    public SplitPounds pounds() {
      return new SplitPounds(poundsByCounty, byProgram);
    }
  }

  /** What a month's distributions have brought each agency that they name. */
  record AgencyDistributionsTotalled(
      String bank,
      Period period,
      long revision,
      Map<String, Double> poundsByAgency,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Map<String, Double>> byProgram)
      implements OfPeriod {
    public AgencyDistributionsTotalled {
      byProgram = requireNonNullElse(byProgram, Map.of());
    }

    public SplitPounds pounds() {
      return new SplitPounds(poundsByAgency, byProgram);
    }
  }

  /** All of the food bank's programs. */
  record ProgramsDescribed(String bank, long revision, List<Program> programs) implements Fact {}

  /** All of the food bank's surges. */
  record SurgesDescribed(String bank, long revision, List<Surge> surges) implements Fact {}

  /**
   * An agency as its record stands, without its address or position, which no report may show. One
   * that was deleted has no county.
   */
  record AgencyDescribed(
      String bank,
      String id,
      long revision,
      String name,
      @Nullable String county,
      @Nullable Double peopleServed,
      boolean active)
      implements Fact {
    @Override
    public String subject() {
      return id;
    }
  }

  /** A county as its record stands. One that was deleted has no need. */
  record CountyDescribed(String bank, String id, long revision, String name, @Nullable Need need)
      implements Fact {
    @Override
    public String subject() {
      return id;
    }
  }

  /**
   * The food bank's name, and the settings that reports use. It need not have chosen a measure.
   *
   * @param poundsPerPerson in a month of need
   * @param monthsInNeed null in the facts of releases up to 1.1.0, which take the default
   */
  record BankDescribed(
      String bank,
      long revision,
      String name,
      double poundsPerMeal,
      Map<FoodType, Double> poundsPerPerson,
      Map<FoodType, Double> carryOver,
      @Nullable String distributionsNote,
      @Nullable NeedMeasure needMeasure,
      @Nullable Double monthsInNeed,
      @Nullable Double mealsTarget)
      implements Fact {

    /** The pounds of one food type that each person of a count is short of in a mean month. */
    public double poundsPerPerson(NeedMeasure measure, FoodType type) {
      double months = monthsInNeed == null ? NeedMeasure.USUAL_MONTHS_IN_NEED : monthsInNeed;
      return poundsPerPerson.getOrDefault(type, 0.0) * measure.partOfYear(months);
    }
  }

  /** The food bank is gone for good. It has no journal now, so this fact travels alone. */
  record BankDeleted(String bank) implements Fact {}

  /** These old what-ifs, studies and points are gone, and their facts can go too. */
  record TrialsPruned(String bank, List<UUID> ids) implements Fact {}
}
