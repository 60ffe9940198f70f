package org.fairshare.domain.agencies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.County;
import org.jspecify.annotations.Nullable;

/**
 * Shares out a month's committed and then its restricted food of one type. Each program is filled
 * twice, as the shared food is: among the counties, and then among each county's agencies.
 */
public final class ProgramSharing {
  /**
   * An agency, with what is known of its room. A limit that it lacks is infinite.
   *
   * @param capacity its stated one, less the shared food that it has had
   * @param ceiling what its history shows that it can take, of all hauled food together
   * @param usual of all hauled food together
   */
  public record Taker(
      String id, String county, double weight, double capacity, double ceiling, double usual) {}

  /**
   * One program's food, and who may have it. The maps are by agency, but for the last.
   *
   * @param food still to go out
   * @param commitments for the whole month
   */
  public record Offer(
      Program program,
      double food,
      Set<String> members,
      Map<String, Double> commitments,
      Map<String, Double> usual,
      Map<String, Double> had,
      Map<String, Double> hadByCounty) {
    private boolean isCommitted() {
      return program.kind() == ProgramKind.COMMITTED;
    }

    private double hadBy(Taker taker) {
      return had.getOrDefault(taker.id, 0.0);
    }

    private double usualOf(Taker taker) {
      return usual.getOrDefault(taker.id, 0.0);
    }

    private long committedTo(Taker taker) {
      return Math.round(commitments.getOrDefault(taker.id, 0.0));
    }

    private boolean isFor(Taker taker) {
      return isCommitted()
          ? committedTo(taker) > 0 || hadBy(taker) > 0
          : members.contains(taker.id) && taker.weight > 0;
    }
  }

  private final List<County> counties;
  private final Map<String, List<Taker>> byCounty;
  private final @Nullable Double step;

  // What all programs have brought so far, which uses up stated capacities.
  private final Tally taken = new Tally();
  private final Tally takenByCounty = new Tally();

  private ProgramSharing(List<County> counties, List<Taker> takers, @Nullable Double step) {
    this.counties = counties;
    this.step = step;
    byCounty = takers.stream().collect(Collectors.groupingBy(Taker::county));
  }

  /**
   * A plan for each offer, with the committed ones first.
   *
   * @param counties each with its stated capacity, or else an infinite one
   * @param sharedFood makes up what the committed programs lack
   */
  public static List<ProgramPlan> of(
      List<Offer> offers,
      List<County> counties,
      List<Taker> takers,
      double sharedFood,
      @Nullable Double step) {
    ProgramSharing sharing = new ProgramSharing(counties, takers, step);
    for (Offer offer : offers) {
      offer.had.forEach(sharing.taken::add);
      offer.hadByCounty.forEach(sharing.takenByCounty::add);
    }
    List<Offer> committed = offers.stream().filter(Offer::isCommitted).toList();
    double[] lacks = committed.stream().mapToDouble(sharing::lackOf).toArray();
    double madeUp = Math.min(1, Figures.ratio(sharedFood, DoubleStream.of(lacks).sum()));
    List<ProgramPlan> plans = new ArrayList<>();
    for (int i = 0; i < lacks.length; i++) {
      plans.add(sharing.share(committed.get(i), committed.get(i).food + madeUp * lacks[i]));
    }
    offers.stream()
        .filter(offer -> !offer.isCommitted())
        .forEachOrdered(offer -> plans.add(sharing.share(offer, offer.food)));
    return plans;
  }

  private double lackOf(Offer offer) {
    return Math.max(
        0,
        counties.stream().mapToDouble(county -> claimOf(offer, county).most()).sum() - offer.food);
  }

  private ProgramPlan share(Offer offer, double food) {
    long[] toCounties =
        new ProgressiveFilling(
                ProgressiveFilling.wholeIn(food),
                counties.stream().map(county -> claimOf(offer, county)).toList())
            .wholePounds();
    Map<String, ProgramPlan.Part> parts = new HashMap<>();
    Map<String, Double> months = new HashMap<>(offer.hadByCounty);
    for (int i = 0; i < toCounties.length; i++) {
      String county = counties.get(i).id();
      shareWithin(county, offer, (double) toCounties[i], parts);
      takenByCounty.add(county, (double) toCounties[i]);
      months.merge(county, (double) toCounties[i], Double::sum);
    }
    months.values().removeIf(pounds -> pounds == 0);
    Program program = offer.program;
    return new ProgramPlan(
        program.id(),
        program.name(),
        program.kind(),
        program.counts(),
        Figures.round(offer.food, 2),
        Figures.round(Math.max(0, (double) LongStream.of(toCounties).sum() - offer.food), 2),
        !program.countyShares().isEmpty(),
        parts,
        months);
  }

  private ProgressiveFilling.Claim claimOf(Offer offer, County county) {
    List<Taker> takers = takersIn(county.id(), offer);
    double most =
        Math.min(
            takers.stream().mapToDouble(taker -> roomOf(taker, offer)).sum(),
            ProgressiveFilling.wholeIn(
                Math.max(
                    0,
                    county.capacity()
                        - county.alreadyDelivered()
                        - takenByCounty.of(county.id()))));
    if (offer.isCommitted()) {
      return new ProgressiveFilling.Claim(
          takers.stream().mapToDouble(offer::committedTo).sum(),
          takers.stream()
              .mapToDouble(taker -> Math.min(offer.hadBy(taker), (double) offer.committedTo(taker)))
              .sum(),
          0,
          0,
          most);
    }
    Map<String, Double> shares = offer.program.countyShares();
    return new ProgressiveFilling.Claim(
        shares.isEmpty() ? county.demand() : shares.getOrDefault(county.id(), 0.0),
        offer.hadByCounty.getOrDefault(county.id(), 0.0),
        0,
        0,
        most);
  }

  /**
   * Of restricted food an agency keeps most of its usual part, since counts of people are rough.
   */
  private void shareWithin(
      String county, Offer offer, double pounds, Map<String, ProgramPlan.Part> parts) {
    List<Taker> takers = takersIn(county, offer);
    double plenty =
        Figures.ratio(
            pounds + takers.stream().mapToDouble(offer::hadBy).sum(),
            takers.stream().mapToDouble(offer::usualOf).sum());
    double kept = step == null || offer.isCommitted() ? 0 : (1 - step) * Math.min(1, plenty);
    List<ProgressiveFilling.Claim> claims =
        takers.stream()
            .map(
                taker -> {
                  double most = roomOf(taker, offer);
                  double least =
                      Math.max(0, Math.floor(kept * offer.usualOf(taker) - offer.hadBy(taker)));
                  return new ProgressiveFilling.Claim(
                      offer.isCommitted() ? (double) offer.committedTo(taker) : taker.weight,
                      offer.hadBy(taker),
                      0,
                      Math.min(least, most),
                      most);
                })
            .toList();
    long[] whole = new ProgressiveFilling(pounds, claims).wholePounds();
    for (int i = 0; i < whole.length; i++) {
      Taker taker = takers.get(i);
      taken.add(taker.id, (double) whole[i]);
      parts.put(
          taker.id,
          new ProgramPlan.Part(
              whole[i],
              offer.hadBy(taker),
              offer.committedTo(taker),
              !offer.isCommitted() && (double) whole[i] >= claims.get(i).most()));
    }
  }

  /** The whole pounds that it can still get of the program. */
  private double roomOf(Taker taker, Offer offer) {
    double limit =
        offer.isCommitted() ? (double) offer.committedTo(taker) : ceilingOf(taker, offer);
    return ProgressiveFilling.wholeIn(
        Math.max(0, Math.min(limit - offer.hadBy(taker), taker.capacity - taken.of(taker.id))));
  }

  /** Its usual of the program, and the room that it has shown beyond its usual of all food. */
  private static double ceilingOf(Taker taker, Offer offer) {
    if (taker.ceiling == 0) {
      return 0;
    }
    // A new program has no history to go by.
    return offer.usual.isEmpty()
        ? Double.POSITIVE_INFINITY
        : offer.usualOf(taker) + Math.max(0, taker.ceiling - taker.usual);
  }

  private List<Taker> takersIn(String county, Offer offer) {
    return byCounty.getOrDefault(county, List.of()).stream().filter(offer::isFor).toList();
  }
}
