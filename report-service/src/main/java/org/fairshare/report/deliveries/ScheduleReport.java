package org.fairshare.report.deliveries;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.fairshare.domain.Figures;
import org.fairshare.domain.TimeOfDayText;
import org.fairshare.domain.deliveries.CalendarTotals;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.Effort;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A calendar as tables, and what it saves against a trip to each stop and back.
 *
 * @param milesSaved as a fraction of the miles out and back; null if nothing is driven
 */
public record ScheduleReport(
    UUID schedule,
    YearMonth month,
    boolean approved,
    CalendarTotals totals,
    @Nullable Double milesSaved,
    String travel,
    List<Handover> visits,
    List<RouteFigures> routes,
    List<BranchLoad> loading,
    List<LeftOut> unserved)
    implements Report {

  /** One truck's day in figures. */
  public record RouteFigures(
      LocalDate day,
      String truck,
      String branch,
      double depart,
      double back,
      int trips,
      long stops,
      Effort effort,
      Effort outAndBack) {}

  /** What leaves one branch on one day, by truck and by pickup together. */
  public record BranchLoad(LocalDate day, String branch, Map<FoodType, Long> pounds) {}

  /** Food that is on no route and in no pickup. */
  public record LeftOut(String id, String name, Consignment consignment, String reason) {}

  static ScheduleReport of(DeliveryCalendar calendar) {
    CalendarTotals totals = calendar.totals();
    List<Handover> visits = Handover.allIn(calendar);
    double outAndBack = totals.outAndBack().miles();
    return new ScheduleReport(
        calendar.schedule(),
        calendar.month(),
        calendar.approved(),
        totals,
        outAndBack > 0 ? Figures.round(1 - totals.effort().miles() / outAndBack, 4) : null,
        calendar.travel(),
        visits,
        calendar.routes().stream()
            .map(
                route ->
                    new RouteFigures(
                        route.day(),
                        route.truck(),
                        route.branch(),
                        route.depart(),
                        route.back(),
                        route.trips().size(),
                        route.stops().count(),
                        route.effort(),
                        route.outAndBack()))
            .toList(),
        LoadingLists.byDayAndBranch(visits).stream()
            .map(
                day ->
                    new BranchLoad(
                        day.get(0).day(), day.get(0).branch(), LoadingLists.poundsOf(day)))
            .toList(),
        calendar.unserved().stream()
            .map(
                left ->
                    new LeftOut(
                        calendar.venueOf(left.consignment()).id(),
                        calendar.venueOf(left.consignment()).name(),
                        left.consignment(),
                        left.reason()))
            .toList());
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        visitsTable(),
        Table.of("Routes", routes)
            .text("Day", RouteFigures::day)
            .text("Truck", RouteFigures::truck)
            .text("Branch", RouteFigures::branch)
            .text("Leaves", route -> TimeOfDayText.time(route.depart))
            .text("Back", route -> TimeOfDayText.time(route.back))
            .number("Trips", Unit.COUNT, RouteFigures::trips)
            .number("Stops", Unit.COUNT, RouteFigures::stops)
            .with(RouteFigures::effort, ScheduleReport::effort),
        withPounds(
            Table.of("Loading", loading)
                .text("Day", BranchLoad::day)
                .text("Branch", BranchLoad::branch),
            BranchLoad::pounds),
        withPounds(
            Table.of("Unserved", unserved)
                .text("Id", LeftOut::id)
                .text("Name", LeftOut::name)
                .text("Reason", LeftOut::reason),
            left -> left.consignment.pounds()),
        Table.of(
                "Savings",
                List.of(
                    Map.entry("This calendar", totals.effort()),
                    Map.entry("To each stop and back", totals.outAndBack())))
            .text("Routes", Map.Entry::getKey)
            .with(Map.Entry::getValue, ScheduleReport::effort)
            .noting(travel));
  }

  private Table<Handover> visitsTable() {
    Table<Handover> table =
        Table.of("Visits", visits)
            .text("Day", Handover::day)
            .text("Branch", Handover::branch)
            .text("Truck", Handover::truck)
            .number("Trip", Unit.COUNT, Handover::trip)
            .text("Time", visit -> visit.start() == null ? null : TimeOfDayText.time(visit.start()))
            .text(
                "Kind",
                visit ->
                    visit.truck() == null
                        ? "pickup"
                        : visit.consignment().collect() > 0 ? "collection" : "delivery")
            .text("Id", visit -> visit.venue().id())
            .text("Name", visit -> visit.venue().name());
    return withPounds(table, visit -> visit.consignment().pounds())
        .number("To collect", Unit.POUNDS, visit -> visit.consignment().collect())
        .text("Address", visit -> visit.venue().address())
        .text("Contact", visit -> visit.venue().contact())
        .text("Notes", Handover::remarks);
  }

  private static <R> Table<R> withPounds(Table<R> table, Function<R, Map<FoodType, Long>> pounds) {
    for (FoodType type : FoodType.values()) {
      table.number(type.title(), Unit.POUNDS, row -> pounds.apply(row).getOrDefault(type, 0L));
    }
    return table;
  }

  private static Table<Effort> effort(Table<Effort> table) {
    return table
        .number("Distance", Unit.MILES, Effort::miles)
        .number("On duty", Unit.HOURS, Effort::hours)
        .number("Cost", Unit.DOLLARS, Effort::cost);
  }
}
