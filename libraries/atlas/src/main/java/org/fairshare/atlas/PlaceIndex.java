package org.fairshare.atlas;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.Site;

/**
 * Finds places by an id or a name, however it is written. It gives all that fit, and never picks.
 */
public final class PlaceIndex {
  private static final Pattern WITH_STATE =
      Pattern.compile("(.+?)(?:, *| \\(| (?=[A-Z]{2}$))([\\p{L} .]+)\\)?");

  /** The pattern's time grows with the square of a text's length. */
  private static final int LONGEST_WITH_STATE = 300;

  /** A city that is now a town would only make its county's name a question. */
  private static final PlaceIndex UNITED_STATES =
      new PlaceIndex(
          UsAtlas.counties().stream()
              .filter(county -> !RetiredCounty.isTown(county.fips()))
              .map(UsCounty::site)
              .toList());

  private final Map<String, Site> byId = new HashMap<>();
  private final Map<String, Set<Site>> byKey = new HashMap<>();

  public PlaceIndex(List<Site> places) {
    for (Site place : places) {
      byId.put(place.id(), place);
      know(keysOf(place), place);
    }
    // A county that was only renamed is found by its other name too.
    for (Site place : places) {
      RetiredCounty.otherCodeOf(place.id())
          .filter(other -> !byId.containsKey(other))
          .flatMap(UsAtlas::county)
          .ifPresent(other -> know(keysOf(other.site()), place));
    }
  }

  private void know(Stream<String> keys, Site place) {
    keys.forEach(key -> byKey.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(place));
  }

  public static PlaceIndex unitedStates() {
    return UNITED_STATES;
  }

  public Optional<Site> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /**
   * The places that the text may mean. A state, if one is given, rules out other states' counties.
   */
  public List<Site> find(String text, String state) {
    Optional<Site> exact = withId(text).or(() -> UsCounty.fipsIn(text).flatMap(this::withCode));
    if (exact.isPresent()) {
      return List.of(exact.get());
    }
    List<Site> named = named(text, state);
    Matcher withState = WITH_STATE.matcher(text);
    return named.isEmpty()
            && text.length() <= LONGEST_WITH_STATE
            && withState.matches()
            && UsAtlas.state(withState.group(2)).isPresent()
        ? named(withState.group(1), withState.group(2))
        : named;
  }

  /** Words a few places so that the user can choose between them. */
  public static String describe(List<Site> places) {
    Stream<String> shown =
        places.stream()
            .limit(8)
            .map(
                place ->
                    place.name()
                        + UsAtlas.county(place.id()).map(county -> ", " + county.state()).orElse("")
                        + " ("
                        + place.id()
                        + ")");
    return shown.collect(Collectors.joining(" or ", "", places.size() > 8 ? " or others" : ""));
  }

  private Optional<Site> withCode(String fips) {
    return withId(fips).or(() -> RetiredCounty.otherCodeOf(fips).flatMap(this::withId));
  }

  private List<Site> named(String name, String state) {
    String key = PlaceNames.key(name);
    Predicate<Site> inState =
        place ->
            state.isEmpty()
                || UsAtlas.county(place.id())
                    .map(county -> UsAtlas.state(state).equals(Optional.of(county.state())))
                    .orElse(true);
    Function<String, List<Site>> lookUp =
        text -> byKey.getOrDefault(text, Set.of()).stream().filter(inState).toList();
    List<Site> found = lookUp.apply(key);
    // "Richmond County" is never the city of Richmond.
    return found.isEmpty()
        ? lookUp.apply(PlaceNames.withoutKindOfCounty(key)).stream()
            .filter(place -> !UsAtlas.isCity(place.id()))
            .toList()
        : found;
  }

  private static Stream<String> keysOf(Site place) {
    Stream<String> official =
        UsAtlas.county(place.id()).stream()
            .map(UsCounty::name)
            .flatMap(
                name ->
                    UsAtlas.isCity(place.id())
                        ? Stream.of(
                            name,
                            name.replaceFirst(" city$", ""),
                            "City of " + name.replaceFirst(" city$", ""))
                        : Stream.of(name));
    Stream<String> own =
        Stream.of(
            place.id(),
            place.name(),
            place.name().replaceFirst("(?i) (county|parish|branch)$", ""));
    return Stream.concat(own, official).map(PlaceNames::key).filter(key -> !key.isEmpty());
  }
}
