package org.fairshare.domain.agencies;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.ProgramPounds;

/**
 * A month's pounds of one food type: all that can be taken, as evenly as the bands allow. The bands
 * are filled twice. Each county gets level × demand within the sum of its agencies' bands, and then
 * each agency gets level × need within its own. What the programs bring counts toward both, so the
 * food goes first to those that they miss.
 *
 * @param byCounty what each county is still to get
 * @param roster with each agency's pounds
 */
public record MonthPounds(Map<String, Double> byCounty, Roster roster) {
  public static MonthPounds of(List<County> counties, Roster roster, double food) {
    Map<String, List<Roster.Agency>> agencies = roster.byCounty();
    // Agencies get whole pounds, so their counties must too.
    boolean isWhole = roster.hasAgencies();
    ProgramPounds programs = roster.programPounds();
    ProgressiveFilling filling =
        new ProgressiveFilling(
            isWhole ? ProgressiveFilling.wholeIn(food) : food,
            counties.stream()
                .map(
                    county ->
                        claimOf(
                            county,
                            agencies.getOrDefault(county.id(), List.of()),
                            programs.to(county.id()),
                            isWhole))
                .toList());
    long[] whole = filling.wholePounds();

    Map<String, Double> byCounty = new LinkedHashMap<>();
    Map<String, Long> byAgency = new HashMap<>();
    for (int i = 0; i < counties.size(); i++) {
      County county = counties.get(i);
      double pounds = isWhole ? (double) whole[i] : roundedDown(filling.exact(i));
      byCounty.put(county.id(), pounds);
      CountyAllocation.of(county, pounds, agencies.getOrDefault(county.id(), List.of()))
          .shares()
          .forEach(share -> byAgency.put(share.agency().id(), share.pounds()));
    }
    return new MonthPounds(
        byCounty,
        roster.with(
            roster.agencies().stream()
                .map(agency -> agency.getting(byAgency.getOrDefault(agency.id(), 0L)))
                .toList()));
  }

  /** What each county that has floors must end the month with, as far as the food allows. */
  public static Map<String, Double> floors(List<County> counties, Roster roster, double food) {
    Map<String, List<Roster.Agency>> agencies = roster.byCounty();
    Map<String, Double> allotted = of(counties, roster, food).byCounty;
    Map<String, Double> floors = new HashMap<>();
    for (County county : counties) {
      double least =
          Math.min(
              claimOf(county, agencies.getOrDefault(county.id(), List.of()), 0, true).least(),
              allotted.getOrDefault(county.id(), 0.0));
      if (least > 0) {
        floors.put(county.id(), county.alreadyDelivered() + least);
      }
    }
    return floors;
  }

  private static ProgressiveFilling.Claim claimOf(
      County county, List<Roster.Agency> agencies, double fromPrograms, boolean isWhole) {
    double promised = 0;
    double least = 0;
    double reach = agencies.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (ProgressiveFilling.Claim claim : CountyAllocation.claimsOf(county, agencies)) {
      promised += claim.promised();
      least += claim.least();
      reach += ProgressiveFilling.wholeIn(claim.reach());
    }
    double most =
        Math.min(reach, isWhole ? ProgressiveFilling.wholeIn(county.room()) : county.room());
    return new ProgressiveFilling.Claim(
        county.demand(),
        county.alreadyDelivered() + fromPrograms,
        Math.min(promised, most),
        Math.min(least, most),
        most);
  }

  /** To four decimals, so that thousands of counties together take no more than there is. */
  private static double roundedDown(double pounds) {
    return Math.floor(1e4 * pounds + 0.1) / 1e4;
  }
}
