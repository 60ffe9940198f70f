package org.fairshare.domain.agencies;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Scenario;

/**
 * One county's pounds, shared among its agencies by their need.
 *
 * @param weight of all its agencies, each scaled for its type
 * @param level the fill at which the agencies' pounds add up to the county's
 * @param unallocated what the agencies cannot take, as when a what-if has raised the county's
 *     capacity
 */
public record CountyAllocation(
    County county,
    double pounds,
    double weight,
    double level,
    double unallocated,
    List<Share> shares) {

  /**
   * One agency's part, in whole pounds. The flags go by the exact ones.
   *
   * @param atFloor whether its floor gives it more than the county's level would
   */
  public record Share(
      Roster.Agency agency,
      double need,
      long pounds,
      boolean full,
      boolean ahead,
      boolean atFloor) {}

  /** For each county of the scenario, with or without agencies. */
  public static List<CountyAllocation> of(Scenario scenario, Plan plan, Roster roster) {
    Map<String, List<Roster.Agency>> byCounty = roster.byCounty();
    Map<String, Double> pounds = plan.poundsByCounty();
    return scenario.counties().stream()
        .map(
            county ->
                of(
                    county,
                    pounds.getOrDefault(county.id(), 0.0),
                    byCounty.getOrDefault(county.id(), List.of())))
        .toList();
  }

  /** Pounds that a run has frozen stand, whatever a later release would make of its figures. */
  public static CountyAllocation of(County county, double pounds, List<Roster.Agency> agencies) {
    List<ProgressiveFilling.Claim> claims = claimsOf(county, agencies);
    ProgressiveFilling filling = new ProgressiveFilling(pounds, claims);
    long[] whole = filling.wholePounds();
    List<Share> shares = new ArrayList<>();
    for (int i = 0; i < whole.length; i++) {
      Roster.Agency agency = agencies.get(i);
      ProgressiveFilling.Claim claim = claims.get(i);
      double atLevel = filling.level() * claim.need();
      shares.add(
          new Share(
              agency,
              claim.need(),
              requireNonNullElse(agency.pounds(), whole[i]),
              agency.capacity() != null
                  && filling.exact(i) >= claim.most() - ProgressiveFilling.SPECK,
              claim.had() > atLevel + ProgressiveFilling.SPECK && claim.least() == 0,
              claim.least() > 0 && claim.had() + claim.least() > atLevel));
    }
    return new CountyAllocation(
        county, pounds, weightOf(agencies), filling.level(), pounds - filling.placed(), shares);
  }

  static List<ProgressiveFilling.Claim> claimsOf(County county, List<Roster.Agency> agencies) {
    double weight = weightOf(agencies);
    return agencies.stream()
        .map(agency -> agency.claim(county.demand() * Figures.ratio(agency.scaledWeight(), weight)))
        .toList();
  }

  private static double weightOf(List<Roster.Agency> agencies) {
    return agencies.stream().mapToDouble(Roster.Agency::scaledWeight).sum();
  }
}
