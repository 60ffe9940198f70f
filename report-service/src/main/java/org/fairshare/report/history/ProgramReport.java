package org.fairshare.report.history;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramBooks;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;

/**
 * One program, month by month: what came in, what each county got against its share, and what is on
 * hand.
 */
public record ProgramReport(
    String id,
    String name,
    ProgramKind kind,
    @Schema(description = "Whether the shares are stated percentages, and not the counties' need")
        boolean sharesAreStated,
    List<ProgramMonth> months,
    List<ProgramCounty> counties,
    @Schema(
            description =
                "For restricted food: the agencies that had some, and are not in the program now")
        List<Outsider> outsiders,
    List<String> notes)
    implements Report {

  public record ProgramMonth(
      YearMonth month,
      double received,
      double sent,
      @Schema(description = "Negative for a loss") double adjusted,
      @Schema(description = "At the month's end") double onHand) {}

  public record ProgramCounty(
      String id,
      String name,
      @Schema(description = "A fraction of all that is sent") double share,
      double sent,
      @Schema(description = "Its share of what was sent") double due,
      List<Double> sentByMonth) {}

  public record Outsider(String id, String name, double pounds) {}

  private record CountyInMonth(ProgramCounty county, int index) {}

  public static ProgramReport of(Bank bank, Program program, Span span, ProgramBooks books) {
    Pool pool = Pool.of(program.id());
    List<Map<String, Double>> sent = new ArrayList<>();
    Map<String, Double> need = new HashMap<>();
    Map<String, Double> byAgency = new HashMap<>();
    for (YearMonth month : span.months()) {
      Map<String, Double> byCounty = new HashMap<>();
      for (FoodType type : FoodType.values()) {
        Period period = new Period(month, type);
        Map<String, Double> pounds = bank.countyPoundsIn(period).of(pool);
        if (!pounds.isEmpty()) {
          addTo(byCounty, pounds);
          addTo(need, bank.demandIn(period));
          addTo(byAgency, bank.agencyPoundsIn(period).of(pool));
        }
      }
      sent.add(byCounty);
    }
    List<ProgramMonth> months =
        IntStream.range(0, sent.size())
            .mapToObj(
                index -> {
                  ProgramBooks.Month month = books.months().get(index);
                  return new ProgramMonth(
                      month.month(),
                      month.received(),
                      Figures.round(Figures.sum(sent.get(index).values()), 2),
                      month.adjusted(),
                      month.onHand());
                })
            .toList();
    List<Outsider> outsiders =
        program.kind() != ProgramKind.RESTRICTED
            ? List.of()
            : bank.agencies().stream()
                .filter(
                    agency ->
                        !books.members().contains(agency.id())
                            && byAgency.getOrDefault(agency.id(), 0.0) > 0)
                .map(
                    agency ->
                        new Outsider(
                            agency.id(), agency.name(), byAgency.getOrDefault(agency.id(), 0.0)))
                .toList();
    boolean areStated = !program.countyShares().isEmpty();
    return new ProgramReport(
        program.id(),
        program.name(),
        program.kind(),
        areStated,
        months,
        countiesOf(bank, areStated ? program.countyShares() : need, sent),
        outsiders,
        notesOn(bank, books, outsiders));
  }

  /** With any county outside the food bank that had some. */
  private static List<ProgramCounty> countiesOf(
      Bank bank, Map<String, Double> weights, List<Map<String, Double>> sent) {
    Map<String, Double> totals = new HashMap<>();
    bank.counties().keySet().forEach(county -> totals.put(county, 0.0));
    sent.forEach(month -> addTo(totals, month));
    double all = Figures.sum(totals.values());
    double allWeights = Figures.sum(weights.values());
    return totals.entrySet().stream()
        .map(
            county -> {
              double share = Figures.ratio(weights.getOrDefault(county.getKey(), 0.0), allWeights);
              return new ProgramCounty(
                  county.getKey(),
                  bank.nameOfCounty(county.getKey()),
                  Figures.round(share, 6),
                  county.getValue(),
                  Figures.round(share * all, 0),
                  sent.stream().map(month -> month.getOrDefault(county.getKey(), 0.0)).toList());
            })
        .sorted(Comparator.comparing(ProgramCounty::name))
        .toList();
  }

  private static List<String> notesOn(Bank bank, ProgramBooks books, List<Outsider> outsiders) {
    List<String> notes = new ArrayList<>();
    if (!outsiders.isEmpty()) {
      notes.add(
          "%s went to %s not in the program now. Check the agreements."
              .formatted(
                  Figures.wholePounds(outsiders.stream().mapToDouble(Outsider::pounds).sum()),
                  Figures.count(outsiders.size(), "agency that is", "agencies that are")));
    }
    double unexplained = books.months().stream().mapToDouble(ProgramBooks.Month::unexplained).sum();
    if (unexplained
        >= Math.max(
            1, 0.001 * books.months().stream().mapToDouble(ProgramBooks.Month::received).sum())) {
      notes.add(
          Figures.wholePounds(unexplained)
              + " went out with no receipt or count behind them. Enter a stock count for the"
              + " program to set what is on hand.");
    }
    Optional.ofNullable(bank.distributionsNote()).ifPresent(notes::add);
    return notes;
  }

  private static void addTo(Map<String, Double> totals, Map<String, Double> more) {
    more.forEach(
        (id, pounds) -> totals.merge(id, pounds, (one, other) -> Figures.round(one + other, 2)));
  }

  @Override
  public List<Table<?>> tables() {
    List<CountyInMonth> byMonth =
        counties.stream()
            .flatMap(
                county ->
                    IntStream.range(0, months.size())
                        .mapToObj(index -> new CountyInMonth(county, index)))
            .toList();
    return List.of(
        Table.of("Months", months)
            .text("Month", ProgramMonth::month)
            .number("Received", Unit.POUNDS, ProgramMonth::received)
            .number("Sent", Unit.POUNDS, ProgramMonth::sent)
            .number("Adjusted", Unit.POUNDS, ProgramMonth::adjusted)
            .number("On hand", Unit.POUNDS, ProgramMonth::onHand),
        Table.of("Counties", counties)
            .text("County id", ProgramCounty::id)
            .text("County", ProgramCounty::name)
            .number("Share", Unit.FRACTION, ProgramCounty::share)
            .number("Sent", Unit.POUNDS, ProgramCounty::sent)
            .number("Due", Unit.POUNDS, ProgramCounty::due),
        Table.of("Counties by month", byMonth)
            .text("County id", row -> row.county.id)
            .text("County", row -> row.county.name)
            .text("Month", row -> months.get(row.index).month)
            .number("Sent", Unit.POUNDS, row -> row.county.sentByMonth.get(row.index))
            .number(
                "Due",
                Unit.POUNDS,
                row -> Figures.round(row.county.share * months.get(row.index).sent, 0)),
        Table.of("Outside the program", outsiders)
            .text("Agency No", Outsider::id)
            .text("Agency Name", Outsider::name)
            .number("Sent", Unit.POUNDS, Outsider::pounds),
        Table.of("Notes", notes).text("Note", note -> note));
  }
}
