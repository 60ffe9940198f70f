package org.fairshare.report.outlooks;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.ReplayProblem;

/** How one way of sharing food out did over the replayed months. */
public record Performance(
    double deliveredPounds,
    @Schema(description = "What neither went out nor kept") double wastedPounds,
    @Schema(description = "After the last month") double stockPounds,
    YearMonth leanestMonth,
    double leanestMonthFill,
    String leastServedCounty,
    double leastServedFill,
    @Schema(
            description =
                "The county whose part of all pounds lies furthest from its part of all need")
        String furthestCounty,
    @Schema(description = "Its share less its fairshare") double largestDeviation,
    @Schema(description = "The need that each month met") List<Double> monthFills) {

  static Performance ofWhatWentOut(ReplayProblem past) {
    return of(past, past.actual(), past.outlasted());
  }

  static Performance of(ReplayProblem past, List<OutlookMonth> given) {
    return of(past, given, 0);
  }

  private static Performance of(ReplayProblem past, List<OutlookMonth> given, double outlasted) {
    Map<String, String> names = new TreeMap<>();
    List<Equity> months = new ArrayList<>();
    List<Double> fills = new ArrayList<>();
    for (OutlookMonth month : given) {
      OutlookProblem known = past.months().get(months.size()).known();
      known.counties().stream()
          .filter(county -> county.allDemand() > 0)
          .forEach(county -> names.put(county.id(), county.name()));
      months.add(
          new Equity(
              known.counties().stream()
                  .collect(Collectors.toMap(CountyNeed::id, CountyNeed::allDemand)),
              known.counties().stream()
                  .collect(
                      Collectors.toMap(
                          CountyNeed::id,
                          county ->
                              month.poundsTo(county.id())
                                  + known.months().get(0).fromPrograms(county.id())))));
      fills.add(Figures.round(month.allDelivered() / known.monthlyDemand(), 4));
    }
    Equity year = Equity.joining(months);
    Map.Entry<String, String> least =
        Collections.min(
            names.entrySet(),
            Comparator.comparingDouble(county -> year.fill(county.getKey()).orElseThrow()));
    Map.Entry<String, String> furthest =
        Collections.max(
            names.entrySet(),
            Comparator.comparingDouble(
                county -> Math.abs(year.deviation(county.getKey()).orElse(0.0))));
    double leanest = Collections.min(fills);
    return new Performance(
        Figures.round(given.stream().mapToDouble(OutlookMonth::allDelivered).sum(), 0),
        Figures.round(given.stream().mapToDouble(OutlookMonth::allSpoiled).sum() - outlasted, 0),
        Figures.round(given.get(given.size() - 1).allStock(), 0),
        given.get(fills.indexOf(leanest)).month(),
        leanest,
        least.getValue(),
        Figures.round(year.fill(least.getKey()).orElseThrow(), 4),
        furthest.getValue(),
        Figures.round(year.deviation(furthest.getKey()).orElse(0.0), 4),
        fills);
  }
}
