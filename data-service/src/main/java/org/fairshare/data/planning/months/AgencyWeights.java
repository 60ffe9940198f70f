package org.fairshare.data.planning.months;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.agencies.Roster.WeightBasis;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * Weighs each agency by the people that it serves, scaled for its type. Where it does not say, they
 * are estimated: from its history, else as the median of the others. Each estimate goes by the
 * agencies of the same county if there are any to go by, else by all.
 */
final class AgencyWeights {
  /** A count is worth a look once the agency's pounds suggest this many times more or fewer. */
  private static final double FAR = 3;

  private record Weight(double people, WeightBasis basis, @Nullable Double peopleByPounds) {}

  private final Map<String, Double> monthlyPounds = new HashMap<>();
  private final TypeFactors factors;
  private final Map<String, Weight> weights = new HashMap<>();

  AgencyWeights(
      List<Stored<AgencyDetails>> active, AgencyHistory history, SettingsDetails settings) {
    active.forEach(agency -> monthlyPounds.put(agency.id(), history.monthlyAverageOf(agency.id())));
    // For when no agency shows what a person gets.
    double needed = Stream.of(FoodType.values()).mapToDouble(settings::poundsPerPerson).sum();
    factors =
        new TypeFactors(
            active, this::monthlyPoundsOf, settings.poundsPerPersonByAgencyType(), needed);
    Collection<List<Stored<AgencyDetails>>> counties =
        active.stream()
            .collect(Collectors.groupingBy(agency -> agency.details().county()))
            .values();
    double usualPounds = poundsPerPersonAt(active).orElse(needed);
    counties.forEach(
        county ->
            weighWhatIsKnown(county, poundsPerPersonAt(county).orElse(usualPounds), usualPounds));
    double usualWeight = medianOf(active).orElse(1.0);
    for (List<Stored<AgencyDetails>> county : counties) {
      Weight median = new Weight(medianOf(county).orElse(usualWeight), WeightBasis.MEDIAN, null);
      county.forEach(agency -> weights.putIfAbsent(agency.id(), median));
    }
  }

  /** The agency with its weight, and no limits yet. */
  Roster.Agency weighed(Stored<AgencyDetails> agency) {
    AgencyDetails details = agency.details();
    Weight weight = requireNonNull(weights.get(agency.id()));
    Roster.Scale scale =
        new Roster.Scale(details.type(), factors.of(details), weight.peopleByPounds);
    return Roster.Agency.of(
        agency.id(),
        details.name(),
        details.county(),
        weight.people,
        weight.basis,
        scale.equals(new Roster.Scale(null, 1, null)) ? null : scale);
  }

  private void weighWhatIsKnown(
      List<Stored<AgencyDetails>> county, double inTheCounty, double overall) {
    for (Stored<AgencyDetails> agency : county) {
      Double stated = agency.details().peopleServed();
      double pounds = Figures.ratio(monthlyPoundsOf(agency.id()), factors.of(agency.details()));
      double estimate = Figures.round(Figures.ratio(pounds, inTheCounty), 4);
      if (stated != null) {
        // By all agencies, since one wrong count can be most of its county's.
        double suggested = Math.rint(Figures.ratio(pounds, overall));
        boolean isFar = suggested > 0 && (stated > FAR * suggested || suggested > FAR * stated);
        weights.put(
            agency.id(), new Weight(stated, WeightBasis.PEOPLE_SERVED, isFar ? suggested : null));
      } else if (estimate > 0) {
        weights.put(agency.id(), new Weight(estimate, WeightBasis.HISTORY, null));
      }
    }
  }

  /** What a person has had a month, at the agencies that have both a count and a history. */
  private Optional<Double> poundsPerPersonAt(List<Stored<AgencyDetails>> agencies) {
    double pounds = 0;
    double people = 0;
    for (Stored<AgencyDetails> agency : agencies) {
      double served = requireNonNullElse(agency.details().peopleServed(), 0.0);
      double had = monthlyPoundsOf(agency.id());
      if (served > 0 && had > 0) {
        pounds += had;
        people += served * factors.of(agency.details());
      }
    }
    return people > 0 ? Optional.of(pounds / people) : Optional.empty();
  }

  private Optional<Double> medianOf(List<Stored<AgencyDetails>> agencies) {
    return Figures.median(
        agencies.stream()
            .flatMap(agency -> Stream.ofNullable(weights.get(agency.id())))
            .mapToDouble(Weight::people)
            .filter(people -> people > 0));
  }

  private double monthlyPoundsOf(String agency) {
    return monthlyPounds.getOrDefault(agency, 0.0);
  }
}
