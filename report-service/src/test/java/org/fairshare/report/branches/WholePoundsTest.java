package org.fairshare.report.branches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.report.Paper;
import org.junit.jupiter.api.Test;

class WholePoundsTest {
  private static double sum(List<Shipment> shipments, Predicate<Shipment> which) {
    return shipments.stream().filter(which).mapToDouble(Shipment::pounds).sum();
  }

  private static Shipment lane(Leg leg, String from, String to, double pounds) {
    return Shipment.of(leg, from, to, pounds, 1, 0, 0);
  }

  @Test
  void threeThirdsStillMakeAWhole() {
    List<Shipment> whole =
        WholePounds.of(
            Paper.run(
                    lane(Leg.COLLECTION, "c", "w", 100),
                    lane(Leg.DELIVERY, "w", "a", 33.333),
                    lane(Leg.DELIVERY, "w", "b", 33.333),
                    lane(Leg.DELIVERY, "w", "c", 33.334))
                .plan());

    assertThat(whole)
        .extracting(Shipment::pounds)
        .containsExactlyInAnyOrder(100.0, 33.0, 33.0, 34.0);
  }

  @Test
  void theSolversNoiseAddsNoPound() {
    List<Shipment> whole =
        WholePounds.of(
            Paper.run(
                    lane(Leg.COLLECTION, "c", "w", 100.58),
                    lane(Leg.DELIVERY, "w", "a", 100.02),
                    lane(Leg.DELIVERY, "w", "b", 0.59))
                .plan());

    assertThat(whole).extracting(Shipment::pounds).containsExactly(101.0, 100.0, 1.0);
  }

  @Test
  void everyLaneAndEveryTotalStaysWithinAPoundAndNoBranchShipsMoreThanItHas() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Shipment> planned = randomPlan(random);

      List<Shipment> whole = WholePounds.of(Paper.run(planned.toArray(Shipment[]::new)).plan());

      for (int i = 0; i < planned.size(); i++) {
        Shipment lane = planned.get(i);
        assertThat(whole.get(i).pounds()).isIn(Math.floor(lane.pounds()), Math.ceil(lane.pounds()));
        for (Predicate<Shipment> group :
            List.<Predicate<Shipment>>of(
                s -> s.from().equals(lane.from()),
                s -> s.to().equals(lane.to()),
                s -> s.leg() == lane.leg())) {

          assertThat(sum(whole, group)).isCloseTo(sum(planned, group), within(1.0));
        }
        assertThat(sum(whole, s -> s.from().equals(lane.branch())))
            .isLessThanOrEqualTo(sum(whole, s -> s.to().equals(lane.branch())));
      }
    }
  }

  /** Half of the branches ship all that they take in. */
  private static List<Shipment> randomPlan(Random random) {
    List<Shipment> lanes = new ArrayList<>();
    for (int branch = 0; branch < 4; branch++) {
      int hundredths = 0;
      for (int source = 0; source < 4; source++) {
        int part = random.nextInt(100, 10_000);
        hundredths += part;
        lanes.add(lane(Leg.COLLECTION, "s" + source, "b" + branch, part / 100.0));
      }
      for (int county = 0; county < 5; county++) {
        int part = county == 4 && branch % 2 == 0 ? hundredths : random.nextInt(hundredths / 2 + 1);
        hundredths -= part;
        lanes.add(lane(Leg.DELIVERY, "b" + branch, "c" + county, part / 100.0));
      }
    }
    return lanes;
  }
}
