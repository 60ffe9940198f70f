package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Band;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.report.agencies.MonthAllocation.AgencyMonth;

/** An agency that a planner should look at before approving its pounds. */
public record ToLookAt(
    Concern concern,
    String id,
    String name,
    String countyName,
    @Schema(description = "Of shared food, with all types together") double usual,
    long proposed,
    String why) {

  private static final int LARGEST_CHANGES = 10;

  /** A change of less than this part of the usual is no news, however large the agency. */
  private static final double LEAST_CHANGE = 0.05;

  /** In the order of the list. */
  public enum Concern {
    LARGE_CHANGE("Large change"),
    DORMANT("Dormant"),
    NEW("New"),
    COUNT_OF_PEOPLE("Count of people");

    final String words;

    Concern(String words) {
      this.words = words;
    }
  }

  static List<ToLookAt> among(List<AgencyMonth> agencies, List<PlanAllocation> plans) {
    Map<String, List<CountyAllocation.Share>> shares =
        plans.stream()
            .flatMap(plan -> plan.allocation().counties().stream())
            .flatMap(county -> county.shares().stream())
            .collect(Collectors.groupingBy(share -> share.agency().id()));
    Function<AgencyMonth, List<CountyAllocation.Share>> sharesOf =
        agency -> requireNonNull(shares.get(agency.id()));
    double allUsual = agencies.stream().mapToDouble(ToLookAt::usualOf).sum();
    double ofAll = Figures.ratio(agencies.stream().mapToDouble(ToLookAt::changeOf).sum(), allUsual);
    List<ToLookAt> list = new ArrayList<>();
    agencies.stream()
        .filter(
            agency ->
                usualOf(agency) > 0 && Math.abs(changeOf(agency)) >= LEAST_CHANGE * usualOf(agency))
        .sorted(Comparator.comparingDouble(agency -> -Math.abs(changeOf(agency))))
        .limit(LARGEST_CHANGES)
        .forEach(
            agency ->
                list.add(
                    of(
                        Concern.LARGE_CHANGE,
                        agency,
                        whyItChanges(
                            changeOf(agency) / usualOf(agency), ofAll, sharesOf.apply(agency)))));
    for (AgencyMonth agency : agencies) {
      Roster.Agency any = sharesOf.apply(agency).get(0).agency();
      Band.AgencyStanding standing = any.band() == null ? null : any.band().standing();
      if (standing == Band.AgencyStanding.DORMANT) {
        list.add(
            of(
                Concern.DORMANT,
                agency,
                usualOf(agency) > 0
                    ? "It has had no food for six months, but had some in this month last year."
                    : "It has had no food for six months."));
      } else if (standing == Band.AgencyStanding.NEW) {
        list.add(
            of(
                Concern.NEW,
                agency,
                agency.totalShared() == 0
                    ? "It has no usual pounds yet, and gets nothing. A floor would give it a start."
                    : "It has no usual pounds yet, so it gets at most its county's median."));
      } else if (any.scale() != null && any.scale().peopleByPounds() != null) {
        list.add(
            of(
                Concern.COUNT_OF_PEOPLE,
                agency,
                "It reports %s people, and its pounds suggest about %s."
                    .formatted(
                        Figures.whole(any.weight()), Figures.whole(any.scale().peopleByPounds()))));
      }
    }
    list.sort(Comparator.comparing(ToLookAt::concern));
    return list;
  }

  private static ToLookAt of(Concern concern, AgencyMonth agency, String why) {
    return new ToLookAt(
        concern,
        agency.id(),
        agency.name(),
        agency.countyName(),
        usualOf(agency),
        agency.totalShared(),
        why);
  }

  /** Both changes are fractions of the usual: its own, and that of all agencies together. */
  private static String whyItChanges(
      double change, double ofAll, List<CountyAllocation.Share> shares) {
    if (shares.stream()
        .flatMap(share -> Stream.ofNullable(share.agency().band()))
        .anyMatch(band -> band.promised() > 0 || band.ceiling() == Band.Ceiling.FIXED)) {
      return "A planner has set some of its pounds.";
    }
    if (shares.stream()
        .anyMatch(
            share ->
                share.agency().alreadyDelivered()
                    > requireNonNullElse(share.agency().capacity(), Double.POSITIVE_INFINITY))) {
      return "It has already had more than its ceiling this month.";
    }
    List<String> causes = new ArrayList<>();
    if (Math.abs(ofAll) >= LEAST_CHANGE / 2 && ofAll * change > 0) {
      causes.add("The month has %s food than usual.".formatted(ofAll > 0 ? "more" : "less"));
    }
    if (causes.isEmpty() || Math.abs(change - ofAll) >= LEAST_CHANGE) {
      causes.add(
          (shares.stream().anyMatch(share -> share.agency().fromPrograms() > 0)
                  ? "With what its programs bring, it"
                  : "It")
              + " has had %s than its part by need.".formatted(change > ofAll ? "less" : "more"));
    }
    return String.join(" ", causes);
  }

  private static double usualOf(AgencyMonth agency) {
    return requireNonNullElse(agency.totalUsual(), 0.0);
  }

  private static double changeOf(AgencyMonth agency) {
    return agency.totalShared() - usualOf(agency);
  }
}
