package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    @Schema(description = "Of all food types together") double usual,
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
                        whyItChanges(agency, sharesOf.apply(agency)))));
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
                "It has no usual pounds yet, so it gets at most its county's median."));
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
        agency.totalLimit(),
        why);
  }

  private static String whyItChanges(AgencyMonth agency, List<CountyAllocation.Share> shares) {
    boolean isMore = changeOf(agency) > 0;
    String change =
        Figures.percent(Math.abs(changeOf(agency)) / usualOf(agency))
            + (isMore ? " more" : " less")
            + " than usual";
    if (shares.stream()
        .anyMatch(
            share ->
                share.agency().band() != null
                    && (share.agency().band().promised() > 0
                        || share.agency().band().ceiling() == Band.Ceiling.FIXED))) {
      return change + ", with pounds that a planner has set.";
    }
    if (shares.stream()
        .anyMatch(isMore ? CountyAllocation.Share::full : CountyAllocation.Share::atFloor)) {
      return change
          + (isMore ? ". Its need calls for more still." : ". Its need calls for less still.");
    }
    return change + ", which is its part by need.";
  }

  private static double usualOf(AgencyMonth agency) {
    return requireNonNullElse(agency.totalUsual(), 0.0);
  }

  private static double changeOf(AgencyMonth agency) {
    return agency.totalLimit() - usualOf(agency);
  }
}
