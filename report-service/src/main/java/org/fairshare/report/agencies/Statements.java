package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.pdf.Pages;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which agencies' statements to print, a page for each. With neither id, it is all of them. */
public record Statements(
    @RestQuery @Parameter(description = "Only this agency") @Nullable String agency,
    @RestQuery @Parameter(description = "Only this county's agencies") @Nullable String county) {

  byte[] print(Bank bank, YearMonth month, List<PlanAllocation> plans) {
    Map<String, List<Statement.Line>> byAgency = new TreeMap<>();
    for (PlanAllocation plan : plans) {
      for (CountyAllocation allocated : plan.allocation().counties()) {
        allocated.shares().stream()
            .filter(share -> isWanted(share.agency()))
            .forEach(
                share ->
                    byAgency
                        .computeIfAbsent(share.agency().id(), id -> new ArrayList<>())
                        .add(new Statement.Line(plan, allocated, share)));
      }
    }
    if (byAgency.isEmpty()) {
      throw nothingToPrint(month, plans);
    }
    String title =
        "Your food for " + month.format(DateTimeFormatter.ofPattern("MMMM yyyy", Locale.US));
    Pages pages = Pages.handouts(title, bank.name());
    boolean hasEnded = bank.booksOf(month).phase() == MonthPhase.ENDED;
    for (List<Statement.Line> lines : byAgency.values()) {
      pages.start(lines.get(0).share().name());
      new Statement(lines, hasEnded).printOn(pages);
    }
    return pages.finish();
  }

  private boolean isWanted(Roster.Agency candidate) {
    return (agency == null || agency.equals(candidate.id()))
        && (county == null || county.equals(candidate.county()));
  }

  private Refusal nothingToPrint(YearMonth month, List<PlanAllocation> plans) {
    if (plans.isEmpty()) {
      return new Refusal(ErrorCode.NO_PLAN, month + " has no plan, and so no statements.");
    }
    return agency == null && county == null
        ? new Refusal(
            ErrorCode.NO_PLAN,
            "No agency has a part in the plan. Add the agencies, and plan the month again.")
        : new Refusal(
            ErrorCode.NOT_FOUND,
            "\"%s\" has no part in the plan. Check the id. A plan leaves out agencies that were closed, outside its counties or not yet on record."
                .formatted(Problem.shortened(requireNonNullElse(agency, county))));
  }
}
