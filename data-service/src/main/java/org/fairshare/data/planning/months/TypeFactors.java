package org.fairshare.data.planning.months;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.settings.AgencyType;
import org.fairshare.domain.Figures;

/**
 * What a person stands for at each type of agency: a kitchen's guest takes a meal, and a pantry's
 * client a week's groceries. Agencies with no type are a type of their own.
 */
final class TypeFactors {
  private final Map<String, Double> poundsPerPerson = new HashMap<>();

  /** Of all types together, and so of a type that has no figure. */
  private final double overall;

  /**
   * @param stated pounds a person a month, by type
   * @param otherwise those of a type for which there is nothing to go by
   */
  TypeFactors(
      List<Stored<AgencyDetails>> agencies,
      ToDoubleFunction<String> monthlyPounds,
      Map<String, Double> stated,
      double otherwise) {
    List<Stored<AgencyDetails>> known =
        agencies.stream()
            .filter(agency -> peopleAt(agency) > 0 && monthlyPounds.applyAsDouble(agency.id()) > 0)
            .toList();
    ToDoubleFunction<Stored<AgencyDetails>> each =
        agency -> monthlyPounds.applyAsDouble(agency.id()) / peopleAt(agency);
    // A median, since one count that is far off must not move a whole type.
    known.stream()
        .collect(Collectors.groupingBy(agency -> keyOf(agency.details())))
        .forEach(
            (type, ofType) ->
                poundsPerPerson.put(
                    type, Figures.median(ofType.stream().mapToDouble(each)).orElseThrow()));
    poundsPerPerson.putAll(stated);
    overall = Figures.median(known.stream().mapToDouble(each)).orElse(otherwise);
  }

  /** The pounds a person of its type ÷ those of all agencies. */
  double of(AgencyDetails agency) {
    return overall > 0
        ? Figures.round(poundsPerPerson.getOrDefault(keyOf(agency), overall) / overall, 4)
        : 1;
  }

  private static String keyOf(AgencyDetails agency) {
    return AgencyType.keyOf(requireNonNullElse(agency.type(), ""));
  }

  private static double peopleAt(Stored<AgencyDetails> agency) {
    return requireNonNullElse(agency.details().peopleServed(), 0.0);
  }
}
