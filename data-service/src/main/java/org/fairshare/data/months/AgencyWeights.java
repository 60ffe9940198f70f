package org.fairshare.data.months;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.agencies.AgencyDetails;
import org.fairshare.data.records.Stored;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Roster.WeightBasis;

/**
 * Weighs each agency by the people that it serves. Where it does not say, they are estimated: from
 * its history, else as the median of the others. Each estimate goes by the agencies of the same
 * county if there are any to go by, else by all.
 */
final class AgencyWeights {
  record Weight(double people, WeightBasis basis) {}

  private final AgencyHistory history;
  private final Map<String, Weight> weights = new HashMap<>();

  /**
   * The pounds are those that a person needs in a month, for when no agency shows what one gets.
   */
  AgencyWeights(List<Stored<AgencyDetails>> active, AgencyHistory history, double poundsPerPerson) {
    this.history = history;
    Collection<List<Stored<AgencyDetails>>> counties =
        active.stream()
            .collect(Collectors.groupingBy(agency -> agency.details().county()))
            .values();
    double usualPounds = poundsPerPersonAt(active).orElse(poundsPerPerson);
    counties.forEach(
        county -> weighWhatIsKnown(county, poundsPerPersonAt(county).orElse(usualPounds)));
    double usualWeight = medianOf(active).orElse(1.0);
    for (List<Stored<AgencyDetails>> county : counties) {
      Weight median = new Weight(medianOf(county).orElse(usualWeight), WeightBasis.MEDIAN);
      county.forEach(agency -> weights.putIfAbsent(agency.id(), median));
    }
  }

  Weight of(String agency) {
    return requireNonNull(weights.get(agency));
  }

  private void weighWhatIsKnown(List<Stored<AgencyDetails>> county, double poundsPerPerson) {
    for (Stored<AgencyDetails> agency : county) {
      Double stated = agency.details().peopleServed();
      double estimate =
          Figures.round(Figures.ratio(history.monthlyAverageOf(agency.id()), poundsPerPerson), 4);
      if (stated != null) {
        weights.put(agency.id(), new Weight(stated, WeightBasis.PEOPLE_SERVED));
      } else if (estimate > 0) {
        weights.put(agency.id(), new Weight(estimate, WeightBasis.HISTORY));
      }
    }
  }

  /** What a person has had a month, at the agencies that have both a count and a history. */
  private Optional<Double> poundsPerPersonAt(List<Stored<AgencyDetails>> agencies) {
    double pounds = 0;
    double people = 0;
    for (Stored<AgencyDetails> agency : agencies) {
      double served = requireNonNullElse(agency.details().peopleServed(), 0.0);
      double had = history.monthlyAverageOf(agency.id());
      if (served > 0 && had > 0) {
        pounds += had;
        people += served;
      }
    }
    return people > 0 ? Optional.of(pounds / people) : Optional.empty();
  }

  private Optional<Double> medianOf(List<Stored<AgencyDetails>> agencies) {
    double[] known =
        agencies.stream()
            .flatMap(agency -> Stream.ofNullable(weights.get(agency.id())))
            .mapToDouble(Weight::people)
            .filter(people -> people > 0)
            .sorted()
            .toArray();
    return known.length == 0 ? Optional.empty() : Optional.of(Figures.percentile(known, 0.5));
  }
}
