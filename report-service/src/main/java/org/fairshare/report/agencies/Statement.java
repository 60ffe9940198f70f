package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.report.pdf.Pages;
import org.fairshare.report.pdf.Style;

/** One agency's page: its pounds of each food type, and each step that led to them. */
final class Statement {
  /** The agency's part in one plan. */
  record Line(
      PlanAllocation plan,
      CountyAllocation county,
      CountyAllocation.Share part,
      AgencyShare share) {
    Line(PlanAllocation plan, CountyAllocation county, CountyAllocation.Share part) {
      this(plan, county, part, plan.allocation().shareOf(county, part));
    }
  }

  private final List<Line> lines;
  private final Line first;

  private final boolean hasEnded;
  private final StatementPrograms programs;

  Statement(List<Line> lines, boolean hasEnded) {
    this.hasEnded = hasEnded;
    this.lines = lines;
    first = lines.get(0);
    programs = new StatementPrograms(lines);
  }

  void printOn(Pages pages) {
    AgencyShare agency = first.share;
    pages.heading(agency.name());
    pages.caption("Agency " + agency.id() + ", in " + agency.countyName());
    Map<String, String> tiles = new LinkedHashMap<>();
    lines.forEach(
        line ->
            tiles.put(
                nameOf(line) + (isMidMonth() ? ", still to come" : ""),
                Figures.wholePounds(
                    (double)
                        (isMidMonth() ? line.share.stillToCome() : line.share.monthPounds()))));
    pages.tiles(tiles);
    pages.sentence(totalSentence());
    pages.heading("How your pounds came about");
    pages.sentence(
        "The food bank first shares its food among its counties, by their need. Within a county,"
            + " each agency's need follows the people that it serves, and every agency gets the"
            + " same part of its need, as far as it has room."
            + (hasBand()
                ? " So that nobody's month jumps, your pounds stay within a band around your usual"
                    + " ones, which are your mean over the last six months."
                : ""));
    pages.sentence(weightSentence() + typeSentence());
    pages.table(steps());
    pages.caption(
        "Your pounds may be rounded up or down, so that all agencies add up to the county.");
    pages.heading("In words");
    programs.sentences().forEach(pages::sentence);
    lines.forEach(
        line ->
            pages.sentence(
                nameOf(line)
                    + (programs.isEmpty() ? ": " : ", shared: ")
                    + StatementReasons.of(line)));
    if (lines.stream().anyMatch(line -> line.share.capacityFromHistory()) && !hasBand()) {
      pages.sentence(
          "A capacity marked * comes from what you have had in past months. If you can take more,"
              + " tell the food bank.");
    }
    AllocationNotes.ledgerAgeOf(lines.stream().map(line -> line.plan.allocation()).toList())
        .ifPresent(pages::caption);
    List<String> open =
        lines.stream()
            .filter(line -> !line.plan.approved())
            .map(line -> line.plan.foodType().toString())
            .toList();
    pages.note(
        open.isEmpty()
            ? null
            : "Not approved yet, and so open to change: " + String.join(", ", open) + ".");
  }

  private String totalSentence() {
    String total =
        "In all, your month comes to "
            + Figures.wholePounds(
                lines.stream().mapToDouble(line -> (double) line.share.monthPounds()).sum());
    double usual =
        lines.stream().mapToDouble(line -> requireNonNullElse(line.share.usual(), 0.0)).sum();
    if (!programs.hauled().isEmpty()) {
      total +=
          ". Of that, "
              + Figures.poundsThat(
                  lines.stream().mapToDouble(line -> (double) line.share.sharedPounds()).sum(),
                  "is",
                  "are")
              + " shared food";
    }
    return total + (usual > 0 ? ", against your usual " + Figures.wholePounds(usual) + "." : ".");
  }

  private String typeSentence() {
    Roster.Scale scale = first.part.agency().scale();
    return scale == null || scale.type() == null || scale.factor() == 1
        ? ""
        : " At your type of agency (%s), each counts as %s."
            .formatted(scale.type(), Figures.number(Figures.round(scale.factor(), 2)));
  }

  private String weightSentence() {
    String people = Style.whole(first.share.weight());
    return switch (first.share.weightBasis()) {
      case PEOPLE_SERVED -> "You serve " + people + " people a month, by the food bank's records.";
      case HISTORY ->
          "The food bank has no count of the people that you serve. It estimates "
              + people
              + " a month, from the food that you have had. Send it your own count.";
      case MEDIAN ->
          "The food bank has no count of the people that you serve, so it counts you like a"
              + " middling agency. Send it your own count.";
    };
  }

  private List<List<String>> steps() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Pounds", Statement::nameOf));
    rows.add(row("Your county's need", line -> Style.whole(line.county.county().demand())));
    rows.add(
        row(
            "Your part of the people served",
            line -> fine(Figures.ratio(line.part.agency().scaledWeight(), line.county.weight()))));
    rows.add(row("Your need", line -> Style.whole(line.share.need())));
    rows.add(row("The plan sends your county", line -> Style.whole(line.county.pounds())));
    rows.add(
        row(
            "Need met, where there is room",
            line -> line.county.level() > 0 ? fine(line.county.level()) : "–"));
    rows.add(
        row(
            "That part of your need",
            line ->
                line.county.level() > 0
                    ? Style.whole(line.county.level() * line.share.need())
                    : "–"));
    if (lines.stream().anyMatch(line -> line.share.fromPrograms() > 0)) {
      rows.add(row("Less what programs bring", line -> Style.whole(line.share.fromPrograms())));
    }
    if (hasBand()) {
      rows.add(
          row(
              "Your usual pounds",
              line -> Style.whole(requireNonNullElse(line.share.usual(), 0.0))));
    }
    if (hasBand() || lines.stream().anyMatch(line -> line.share.floor() > 0)) {
      rows.add(row("Your floor", line -> Style.whole(line.share.floor())));
    }
    rows.add(row(hasBand() ? "Your ceiling" : "Your capacity", line -> capacityOf(line.share)));
    if (!programs.hauled().isEmpty()) {
      rows.add(row("Your shared food", line -> Style.whole((double) line.share.sharedPounds())));
      programs
          .hauled()
          .forEach(
              (id, name) ->
                  rows.add(
                      row(
                          name,
                          line ->
                              Style.whole((double) line.share.byProgram().getOrDefault(id, 0L)))));
    }
    rows.add(row("Your pounds", line -> Style.whole((double) line.share.monthPounds())));
    if (hasHadSome()) {
      rows.add(row("You have had this month", line -> Style.whole((double) line.share.had())));
    }
    if (isMidMonth()) {
      rows.add(row("Still to come", line -> Style.whole((double) line.share.stillToCome())));
    }
    return rows;
  }

  private boolean hasBand() {
    return lines.stream().anyMatch(line -> line.share.standing() != null);
  }

  private List<String> row(String title, Function<Line, String> cell) {
    return Stream.concat(Stream.of(title), lines.stream().map(cell)).toList();
  }

  private boolean isMidMonth() {
    return hasHadSome() && !hasEnded;
  }

  private boolean hasHadSome() {
    return lines.stream().anyMatch(line -> line.share.had() > 0);
  }

  private static String capacityOf(AgencyShare share) {
    Double capacity = share.capacity();
    return capacity == null
        ? "no limit"
        : Style.whole(capacity)
            + (share.capacityFromHistory() && share.standing() == null ? " *" : "");
  }

  /** With enough digits for a reader to follow the sum. */
  private static String fine(double fraction) {
    return Figures.number(Figures.round(100 * fraction, 2)) + "%";
  }

  private static String nameOf(Line line) {
    return line.plan.foodType().title();
  }
}
