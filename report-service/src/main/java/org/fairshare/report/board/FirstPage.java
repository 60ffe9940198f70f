package org.fairshare.report.board;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.lowagie.text.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.report.cost.Undelivered;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.months.MonthReport;
import org.fairshare.report.months.MonthTotals;
import org.fairshare.report.months.Spending;
import org.fairshare.report.pdf.Canvas;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;

/**
 * The page of the board's report that stands alone: what goes out, how fairly, what it costs, and
 * what to decide.
 */
final class FirstPage {
  private static final int MOST_BARS = 6;
  private static final double BAR = 11;
  private static final double LEFT = 110;

  private final Pages pages;
  private final MonthReport month;
  private final MonthTotals totals;
  private final Spending spending;

  FirstPage(Pages pages, MonthReport month, MonthTotals totals) {
    this.pages = pages;
    this.month = month;
    this.totals = totals;
    spending = Spending.of(totals);
  }

  void write(boolean isOutOfDate, Optional<String> ledgerAge, List<Decisions.Decision> decisions) {
    Map<String, String> tiles = new LinkedHashMap<>();
    tiles.put("Planned for the month", Figures.wholePounds(totals.deliveredPounds()));
    tiles.put("Meals", Style.whole(totals.meals()));
    tiles.put("Money spent", Style.wholeDollars(spending.moneySpent()));
    tiles.put("Value of food lost", Style.wholeDollars(spending.valueOfFoodLost()));
    pages.tiles(tiles);
    pages.note(isOutOfDate ? "The records have changed since these plans were made." : null);
    ledgerAge.ifPresent(pages::caption);
    food();
    fairness();
    money();
    if (!decisions.isEmpty()) {
      pages.heading("To decide");
    }
    for (Decisions.Decision decision : decisions) {
      pages.subheading(decision.question());
      pages.sentence(decision.reason());
    }
  }

  private void food() {
    pages.heading("What goes out?");
    Map<String, Function<MonthTotals, String>> columns = new LinkedHashMap<>();
    columns.put("Planned for the month", food -> Figures.wholePounds(food.deliveredPounds()));
    if (totals.alreadyDeliveredPounds() > 0) {
      columns.put(
          "Out before the plan", food -> Figures.wholePounds(food.alreadyDeliveredPounds()));
    }
    if (totals.undelivered().stockPounds() >= 1) {
      columns.put("Held as stock", food -> Figures.wholePounds(food.undelivered().stockPounds()));
    }
    columns.put("Wasted", food -> Figures.wholePounds(food.wastedPounds()));
    columns.put("Transport", food -> Style.wholeDollars(food.cost().transport()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Food type"), columns.keySet().stream()).toList());
    for (MonthReport.FoodTypeSummary type : month.foodTypes()) {
      MonthTotals food = type.totals();
      if (food != null) {
        String name = type.foodType().title();
        rows.add(
            Stream.concat(
                    Stream.of(name + (type.approved() ? "" : " (not approved)")),
                    columns.values().stream().map(cell -> cell.apply(food)))
                .toList());
      }
    }
    pages.table(rows);
    Undelivered parts = totals.undelivered();
    if (parts.discardedPounds() < totals.wastedPounds() - 1) {
      pages.caption(
          "Of the waste, %s are carried over to next month, %s are discarded, and %s are never collected."
              .formatted(
                  Figures.wholePounds(parts.carriedOverPounds()),
                  Figures.wholePounds(parts.discardedPounds()),
                  Figures.wholePounds(parts.leftBehindPounds())));
    }
    double distributed =
        month.counties().stream()
            .mapToDouble(county -> requireNonNullElse(county.actualPounds(), 0.0))
            .sum();
    if (distributed > 0) {
      pages.caption(
          "The ledger shows that %s have gone out. %s"
              .formatted(Figures.wholePounds(distributed), requireNonNullElse(month.note(), "")));
    }
  }

  private void fairness() {
    List<CountyShare> counties =
        month.counties().stream()
            .filter(county -> county.fill() != null)
            .sorted(Comparator.comparingDouble(FirstPage::fillOf))
            .toList();
    if (counties.isEmpty()) {
      return;
    }
    pages.heading("Is it fair?");
    CountyShare least = counties.get(0);
    CountyShare most = counties.get(counties.size() - 1);
    if (Figures.percent(fillOf(least)).equals(Figures.percent(fillOf(most)))) {
      pages.sentence(
          "The plans give every county " + Figures.percent(fillOf(least)) + " of its need.");
      return;
    }
    List<CountyShare> shown = new ArrayList<>(counties);
    if (counties.size() > MOST_BARS) {
      shown.subList(MOST_BARS / 2, counties.size() - MOST_BARS / 2).clear();
    }
    pages.sentence(
        "The plans meet from %s of the need in %s to %s in %s.%s"
            .formatted(
                Figures.percent(fillOf(least)),
                least.name(),
                Figures.percent(fillOf(most)),
                most.name(),
                shown.size() < counties.size()
                    ? " The chart has the three counties at each end."
                    : ""));
    pages.drawing(BAR * shown.size(), canvas -> bars(canvas, shown, fillOf(most)));
  }

  private static void bars(Canvas canvas, List<CountyShare> counties, double highest) {
    double y = canvas.height - BAR / 2;
    for (CountyShare county : counties) {
      double length = (canvas.width - LEFT - 40) * fillOf(county) / highest;
      canvas.label(
          Canvas.fitted(county.name(), LEFT - 10), LEFT - 6, y, Element.ALIGN_RIGHT, Style.INK);
      canvas.box(LEFT, y - 3.5, length, 7, Style.BLUE);
      canvas.label(
          Figures.percent(fillOf(county)), LEFT + length + 4, y, Element.ALIGN_LEFT, Style.MUTED);
      y -= BAR;
    }
  }

  private void money() {
    pages.heading("What does it cost?");
    Double perMeal = spending.moneySpentOnAMeal();
    pages.sentence(
        "We spend %s on running the branches and %s on transport%s%s. Routes to agencies are not in these figures.%s"
            .formatted(
                Style.wholeDollars(totals.cost().operating()),
                Style.wholeDollars(totals.cost().transport()),
                totals.alreadyDeliveredPounds() > 0 ? " for the rest of the month" : "",
                perMeal == null ? "" : ", which is " + Figures.dollars(perMeal) + " a meal",
                spending.valueOfFoodLost() < 1
                    ? ""
                    : " Nobody pays the value of the food that is lost."));
  }

  private static double fillOf(CountyShare county) {
    return requireNonNull(county.fill());
  }
}
