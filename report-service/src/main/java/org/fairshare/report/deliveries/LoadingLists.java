package org.fairshare.report.deliveries;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.TimeOfDayText;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;

/**
 * A list for each branch and day of what to put on each truck, and what to set out for the agencies
 * that pick up.
 */
final class LoadingLists {
  private record Dock(LocalDate day, String branch) {}

  private LoadingLists() {}

  static byte[] of(DeliveryCalendar calendar, List<Handover> visits) {
    Pages pages = Pages.handouts("Loading list", calendar.bankName());
    List<List<Handover>> days = byDayAndBranch(visits);
    if (days.isEmpty()) {
      pages.start("");
      pages.sentence("There is nothing to load.");
    }
    days.forEach(day -> print(day, calendar, pages));
    return pages.finish();
  }

  /** A collection from a donor loads nothing, and is left out. */
  static List<List<Handover>> byDayAndBranch(List<Handover> visits) {
    return List.copyOf(
        visits.stream()
            .filter(visit -> visit.consignment().totalPounds() > 0)
            .sorted(comparing(Handover::day).thenComparing(Handover::branch))
            .collect(
                groupingBy(
                    visit -> new Dock(visit.day(), visit.branch()), LinkedHashMap::new, toList()))
            .values());
  }

  static Map<FoodType, Long> poundsOf(List<Handover> visits) {
    Map<FoodType, Long> pounds = new EnumMap<>(FoodType.class);
    visits.forEach(
        visit ->
            visit
                .consignment()
                .pounds()
                .forEach((type, amount) -> pounds.merge(type, amount, Long::sum)));
    return pounds;
  }

  private static void print(List<Handover> day, DeliveryCalendar calendar, Pages pages) {
    String subject =
        calendar.branch(day.get(0).branch()).name()
            + ": "
            + RouteSheets.DAY.format(day.get(0).day());
    pages.start(subject);
    RouteSheets.noteIfDraft(calendar, pages);
    pages.heading(subject);
    Map<String, String> totals = new LinkedHashMap<>();
    poundsOf(day)
        .forEach((type, pounds) -> totals.put(type.title(), Figures.pounds((double) pounds)));
    pages.tiles(totals);
    day.stream()
        .collect(groupingBy(visit -> headingOf(visit, calendar), LinkedHashMap::new, toList()))
        .forEach(
            (heading, visits) -> {
              List<Handover> ordered = new ArrayList<>(visits);
              if (visits.get(0).truck() != null) {
                Collections.reverse(ordered);
              }
              List<List<String>> rows = new ArrayList<>();
              rows.add(
                  Stream.of(
                          Stream.of("Agency"),
                          Stream.of(FoodType.values()).map(FoodType::title),
                          Stream.of("All, lb"))
                      .flatMap(cells -> cells)
                      .toList());
              ordered.forEach(
                  visit ->
                      rows.add(
                          rowOf(
                              visit.venue().name() + " (" + visit.venue().id() + ")",
                              visit.consignment().pounds())));
              rows.add(rowOf("Total", poundsOf(visits)));
              pages.tableHeading(heading);
              pages.table(rows, new float[] {4, 1, 1, 1.2f, 1, 1}, 1, 0);
            });
  }

  private static String headingOf(Handover visit, DeliveryCalendar calendar) {
    return calendar.routes().stream()
        .filter(route -> route.day().equals(visit.day()) && route.truck().equals(visit.truck()))
        .findFirst()
        .map(
            route ->
                "%s, trip %d, leaves at %s. Load in this order: the last stop goes in first."
                    .formatted(
                        route.truck(),
                        visit.trip(),
                        TimeOfDayText.time(
                            route.trips().get(requireNonNull(visit.trip()) - 1).depart())))
        .orElse("Agencies that pick up");
  }

  private static List<String> rowOf(String name, Map<FoodType, Long> pounds) {
    List<String> row = new ArrayList<>(List.of(name));
    Stream.of(FoodType.values())
        .forEach(
            type ->
                row.add(pounds.containsKey(type) ? Style.whole((double) pounds.get(type)) : "–"));
    row.add(Style.whole((double) pounds.values().stream().mapToLong(Long::longValue).sum()));
    return row;
  }
}
