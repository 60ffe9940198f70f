package org.fairshare.domain.outlook;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * The answer to an outlook problem, for the supply as it is forecast.
 *
 * @param gap how much lower the best possible score can be, at most. With sampled futures, that is
 *     the mean score over them.
 */
public record Outlook(List<OutlookMonth> months, double score, double gap, double solveSeconds) {
  public Optional<OutlookMonth> in(YearMonth month) {
    return months.stream().filter(planned -> planned.month().equals(month)).findFirst();
  }
}
