package org.fairshare.report.why;

import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;

/**
 * What a plan would gain from {@code exemptFullCounties}. With it, every county can be filled at
 * any K, so it ends all the waste that the equity cap causes, and the figure needs no solve.
 */
public record Exemption(
    @Schema(description = "The pounds that it lets through, shipping cost aside")
        double savedPounds,
    @Schema(description = "Whether a budget or the cost of hauling may keep the saving lower")
        boolean dependsOnHauling,
    String sentence) {

  /** Empty unless the equity cap wastes food. */
  static Optional<Exemption> of(Scenario scenario, Plan plan, WasteCauses waste) {
    if (waste.equityCap() < Explanation.LEAST_POUNDS) {
      return Optional.empty();
    }
    boolean dependsOnHauling =
        scenario.parameters().transportBudget() != null
            || waste.shippingCost() >= Explanation.LEAST_POUNDS
            || hasAHaulThatDoesNotPay(scenario, plan);
    return Optional.of(
        new Exemption(
            waste.equityCap(),
            dependsOnHauling,
            "If counties that are full did not hold the others back, about %s more could be delivered%s."
                .formatted(
                    Figures.wholePounds(waste.equityCap()),
                    dependsOnHauling ? ", as far as hauling it pays and can be afforded" : "")));
  }

  /**
   * Whether a full truck to some county costs more than wasting its load. A plan that the
   * bottleneck keeps from delivering anything shows no sign of that in its waste.
   */
  private static boolean hasAHaulThatDoesNotPay(Scenario scenario, Plan plan) {
    Parameters parameters = scenario.parameters();
    double perPoundMile =
        parameters.truckTypes().stream()
            .mapToDouble(truck -> truck.costPerMile() / truck.capacity())
            .min()
            .orElseThrow();
    Mileage mileage = new Mileage(scenario.distances());
    List<Branch> open = plan.openAmong(scenario.branches());
    return scenario.countiesWithDemand().stream()
        .anyMatch(
            county ->
                open.stream()
                    .noneMatch(
                        branch ->
                            2 * mileage.between(branch, county) * perPoundMile
                                < parameters.wasteCostPerPound()));
  }
}
