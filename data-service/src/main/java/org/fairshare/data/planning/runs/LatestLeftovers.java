package org.fairshare.data.planning.runs;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.data.planning.months.PlannedLeftovers;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.measures.Leftovers;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.Period;

/** Reads what a month leaves from its approved run, and from its latest until one is approved. */
@Singleton
class LatestLeftovers implements PlannedLeftovers {
  private final Runs runs;

  LatestLeftovers(Runs runs) {
    this.runs = runs;
  }

  @Override
  public Map<String, Double> onShelvesAfter(String bank, Period period) {
    return runs.standing(bank, period)
        .flatMap(
            run ->
                runs.planOf(run)
                    .filter(plan -> plan.status() != PlanStatus.INFEASIBLE)
                    .map(plan -> Leftovers.of(runs.scenarioOf(run), plan).onShelves()))
        // Whole pounds leave a fraction, which is not worth a new plan for the next month.
        .filter(shelves -> Figures.sum(shelves.values()) >= 1)
        .orElse(Map.of());
  }

  @Override
  public Map<String, Double> ofProgramsAfter(String bank, Period period) {
    return runs.standing(bank, period).stream()
        .flatMap(run -> runs.rosterOf(run).programs().stream())
        .filter(program -> program.left() >= 1)
        .collect(Collectors.toMap(ProgramPlan::id, ProgramPlan::left));
  }
}
