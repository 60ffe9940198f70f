package org.fairshare.report.scorecard;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.history.Span;
import org.jspecify.annotations.Nullable;

/**
 * Words a scorecard.
 *
 * @param counties the least served first
 */
record ScorecardWords(Bank bank, YearMonth to, int months, List<Scorecard.CountyScore> counties) {
  private static final int MOST_NAMED = 6;

  List<String> sentences(@Nullable Double mean, double goal, boolean hasAnOutlook) {
    if (mean == null) {
      return List.of(
          months == 0
              ? "No distributions are on record for the twelve months to "
                  + Figures.month(to)
                  + ". Import the ledger."
              : "No county has a count of " + bank.needMeasure().people() + ". Import the counts.");
    }
    String headline =
        "In the %s to %s, each %s got %s meals%s."
            .formatted(
                months == Span.YEAR
                    ? "twelve months"
                    : Figures.count(months, "month", "months") + " on record",
                Figures.month(to),
                bank.needMeasure().person(),
                meals(mean),
                bank.mealsTarget().isPresent() ? ", against a target of " + meals(goal) : "");
    List<Scorecard.CountyScore> behind =
        counties.stream().filter(county -> county.poundsShort() > 0).toList();
    if (behind.isEmpty()) {
      return List.of(headline, "No county is below that.");
    }
    Scorecard.CountyScore least = behind.get(0);
    return List.of(
        headline,
        "%s %s to reach that. %s has least, with %s."
                .formatted(
                    Figures.count(behind.size(), "county lacks", "counties lack"),
                    Figures.wholePounds(
                        behind.stream().mapToDouble(Scorecard.CountyScore::poundsShort).sum()),
                    least.name(),
                    meals(requireNonNull(least.mealsPerPerson())))
            + (hasAnOutlook ? " " + whenThePlansClose(behind) : ""));
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (months > 0) {
      MonthBooks last = bank.booksOf(to);
      if (last.phase() != MonthPhase.ENDED || last.partial()) {
        notes.add(
            "The ledger has only a part of " + Figures.month(to) + ", so the figures are low.");
      }
      Optional.ofNullable(bank.distributionsNote()).ifPresent(notes::add);
    }
    List<String> uncounted =
        counties.stream()
            .filter(county -> county.peopleInNeed() == null)
            .map(Scorecard.CountyScore::name)
            .toList();
    if (!uncounted.isEmpty() && uncounted.size() < counties.size()) {
      notes.add(
          "With no count of %s, these counties are not scored: %s."
              .formatted(bank.needMeasure().people(), Figures.some(uncounted, MOST_NAMED)));
    }
    return notes;
  }

  private static String whenThePlansClose(List<Scorecard.CountyScore> behind) {
    List<YearMonth> closings =
        behind.stream().flatMap(county -> Stream.ofNullable(county.closesIn())).sorted().toList();
    if (closings.isEmpty()) {
      return "The plans do not close "
          + (behind.size() == 1 ? "that" : "any of these gaps")
          + " within a year.";
    }
    return "The plans close %s by %s."
        .formatted(
            closings.size() < behind.size()
                ? closings.size() + " of these gaps"
                : behind.size() == 1 ? "that gap" : "all of these gaps",
            Figures.month(closings.get(closings.size() - 1)));
  }

  private static String meals(double each) {
    return Figures.number(Figures.round(each, 1));
  }
}
