package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.fairshare.testing.api.Bank;

/**
 * The rule of the allocation, worked out from a run's scenario and plan with none of the product's
 * code.
 */
public final class AllocationRule {
  private AllocationRule() {}

  /**
   * Takes each agency's weight, floor, capacity and deliveries from the report, and checks its need
   * and its shared pounds. With programs, the plan must be for a whole month.
   */
  public static void check(Bank bank, String run) {
    JsonNode report = bank.report(run, "agencies");
    JsonNode shipments = bank.get("/runs/" + run + "/plan").get("shipments");
    for (JsonNode county : bank.get("/runs/" + run + "/scenario").get("counties")) {
      List<JsonNode> agencies =
          report
              .get("agencies")
              .valueStream()
              .filter(agency -> agency.get("county").equals(county.get("id")))
              .toList();
      double sent =
          shipments
              .valueStream()
              .filter(
                  lane ->
                      lane.get("leg").asText().equals("DELIVERY")
                          && lane.get("to").equals(county.get("id")))
              .mapToDouble(lane -> lane.get("pounds").asDouble())
              .sum();
      if (!agencies.isEmpty()) {
        checkCounty(agencies, county.get("demand").asDouble(), sent);
      }
    }
  }

  private static void checkCounty(List<JsonNode> agencies, double demand, double sent) {
    double needEach =
        demand / agencies.stream().mapToDouble(agency -> agency.get("weight").asDouble()).sum();
    double low = 0;
    double high = 1_000;
    while (high - low > 1e-12) {
      double level = (low + high) / 2;
      if (agencies.stream().mapToDouble(agency -> poundsAt(level * needEach, agency)).sum()
          < sent - 0.01) {
        low = level;
      } else {
        high = level;
      }
    }
    for (JsonNode agency : agencies) {
      assertThat(agency.get("need").asDouble())
          .as("%s", agency)
          .isCloseTo(needEach * agency.get("weight").asDouble(), within(0.01));
      assertThat(sharedOf(agency))
          .as("%s", agency)
          .isCloseTo(poundsAt(high * needEach, agency), within(1.0));
    }
    assertThat(agencies.stream().mapToDouble(AllocationRule::sharedOf).sum())
        .isCloseTo(sent, within(1.0));
  }

  private static double sharedOf(JsonNode agency) {
    return agency.get("pounds").asDouble()
        - agency.get("byProgram").valueStream().mapToDouble(JsonNode::asDouble).sum();
  }

  private static double poundsAt(double poundsEach, JsonNode agency) {
    double capacity = agency.get("capacity").asDouble(Double.POSITIVE_INFINITY);
    double month =
        Math.max(
            agency.get("floor").asDouble(),
            Math.min(
                capacity,
                poundsEach * agency.get("weight").asDouble()
                    - agency.get("fromPrograms").asDouble()));
    return Math.max(0, month - agency.get("alreadyDelivered").asDouble());
  }
}
