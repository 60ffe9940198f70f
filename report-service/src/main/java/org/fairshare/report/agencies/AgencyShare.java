package org.fairshare.report.agencies;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Band;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.agencies.Roster;
import org.jspecify.annotations.Nullable;

/** What one plan gives one agency, and the figures that it came from. */
public record AgencyShare(
    String id,
    String name,
    String county,
    String countyName,
    @Schema(description = "The people that it serves in a month, stated or estimated")
        double weight,
    Roster.WeightBasis weightBasis,
    @Schema(description = "Its part of its county's demand") double need,
    @Schema(description = "For its shared food. Null for no limit.") @Nullable Double capacity,
    boolean capacityFromHistory,
    @Schema(description = "Before the plan was made") double alreadyDelivered,
    @Schema(description = "Whole pounds, without what was already delivered") long pounds,
    @Schema(description = "In the month, by the ledger as it is now") long had,
    @Schema(
            description =
                "Its pounds for the month, less what it has had. More of one program takes nothing"
                    + " from another.")
        long stillToCome,
    @Schema(
            description =
                "All that it ends the month with, store rescue too, as a fraction of its need")
        @Nullable Double fill,
    @Schema(description = "Whether it ends the month at its capacity") boolean full,
    @Schema(description = "Whether it has had more than its county's level gives it") boolean ahead,
    @Schema(description = "Such as pantry or kitchen") @Nullable String type,
    @Schema(description = "Null if the ledger names no agencies in its county")
        Band.@Nullable AgencyStanding standing,
    @Schema(description = "Its mean shared pounds a month over the last six months on record")
        @Nullable Double usual,
    @Schema(
            description =
                "The least that it should end the month with. The most is its `capacity`.")
        double floor,
    @Schema(description = "What sets its `capacity`, if it has a band")
        Band.@Nullable Ceiling ceiling,
    @Schema(description = "The planner's, for a floor or for fixed pounds") @Nullable String reason,
    @Schema(description = "The branch that must serve it") @Nullable String branch,
    @Schema(
            description =
                "By a program's id, its part of the pounds for the month. The rest is shared food.")
        Map<String, Long> byProgram,
    @Schema(description = "What counts against its need beside the shared food, store rescue too")
        double fromPrograms) {

  /** A program's part, with what the ledger shows of it now. */
  record ProgramPart(String program, ProgramPlan.Part planned, long had) {}

  static AgencyShare of(
      CountyAllocation county, CountyAllocation.Share share, long had, List<ProgramPart> parts) {
    Roster.Agency agency = share.agency();
    Optional<Band> band = Optional.ofNullable(agency.band());
    Optional<Band> known = band.filter(each -> each.standing() != Band.AgencyStanding.UNKNOWN);
    long sharedHad = had - parts.stream().mapToLong(ProgramPart::had).sum();
    Map<String, Long> byProgram = new TreeMap<>();
    parts.stream()
        .filter(part -> part.planned.monthPounds() > 0)
        .forEach(part -> byProgram.put(part.program, part.planned.monthPounds()));
    return new AgencyShare(
        agency.id(),
        agency.name(),
        agency.county(),
        county.county().name(),
        agency.weight(),
        agency.weightBasis(),
        Figures.round(share.need(), 2),
        agency.capacity(),
        agency.capacityFromHistory(),
        agency.alreadyDelivered()
            + (double) parts.stream().mapToLong(part -> Math.round(part.planned.had())).sum(),
        share.pounds() + parts.stream().mapToLong(part -> part.planned.pounds()).sum(),
        had,
        Math.max(0, Math.round(agency.alreadyDelivered()) + share.pounds() - sharedHad)
            + parts.stream()
                .mapToLong(part -> Math.max(0, part.planned.monthPounds() - part.had))
                .sum(),
        share.need() > 0
            ? Figures.round(
                (agency.alreadyDelivered() + share.pounds() + agency.fromPrograms()) / share.need(),
                6)
            : null,
        share.full(),
        share.ahead(),
        agency.scale() == null ? null : agency.scale().type(),
        known.map(Band::standing).orElse(null),
        known.map(Band::usual).orElse(null),
        agency.floor(),
        band.map(Band::ceiling).orElse(null),
        band.map(Band::reason).orElse(null),
        agency.branch(),
        byProgram,
        agency.fromPrograms());
  }

  /** What it ends the month with, which is what an ordering system takes as its limit. */
  long monthPounds() {
    return Math.round(alreadyDelivered) + pounds;
  }

  /** The part of that to which its band applies. */
  long sharedPounds() {
    return monthPounds() - byProgram.values().stream().mapToLong(Long::longValue).sum();
  }

  String weightInWords() {
    return switch (weightBasis) {
      case PEOPLE_SERVED -> "people served";
      case HISTORY -> "estimated from its history";
      case MEDIAN -> "estimated as the median of the others";
    };
  }

  String capacityInWords() {
    return capacity == null ? "no limit" : capacityFromHistory ? "from history" : "stated";
  }

  @Nullable String standingInWords() {
    return standing == null ? null : standing.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
