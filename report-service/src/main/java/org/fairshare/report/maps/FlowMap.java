package org.fairshare.report.maps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fairshare.atlas.Outline;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Site;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** All that a map of one plan, or of a month's plans joined, needs. */
public record FlowMap(List<MapPlace> places, List<Flow> flows) implements Report {

  public enum PlaceKind {
    COUNTY,
    BRANCH,
    SOURCE
  }

  /**
   * A place with no coordinates cannot be drawn, and only a US county has an outline.
   *
   * @param fill for a county with demand
   */
  public record MapPlace(
      PlaceKind kind,
      String id,
      String name,
      @Nullable Double latitude,
      @Nullable Double longitude,
      @Nullable Double fill,
      @Nullable Outline outline) {}

  public record Flow(Leg leg, String from, String to, double pounds, long trucks) {
    Flow plus(Flow other) {
      return new Flow(leg, from, to, pounds + other.pounds, trucks + other.trucks);
    }
  }

  public static FlowMap of(List<Fact.RunSolved> runs) {
    Equity equity =
        Equity.joining(
            runs.stream().map(run -> Equity.ofAllFood(run.scenario(), run.plan())).toList());
    Map<String, MapPlace> places = new LinkedHashMap<>();
    Map<List<String>, Flow> flows = new LinkedHashMap<>();
    for (Fact.RunSolved run : runs) {
      BiConsumer<PlaceKind, List<? extends Place>> add =
          (kind, some) ->
              some.forEach(
                  place ->
                      places.computeIfAbsent(
                          place.id(), id -> placeOf(kind, place, equity.fill(id).orElse(null))));
      add.accept(PlaceKind.COUNTY, run.scenario().counties());
      add.accept(PlaceKind.BRANCH, run.plan().openAmong(run.scenario().branches()));
      add.accept(PlaceKind.SOURCE, run.scenario().nationalSources());
      run.plan()
          .shipments()
          .forEach(
              s ->
                  flows.merge(
                      List.of(s.from(), s.to()),
                      new Flow(s.leg(), s.from(), s.to(), s.pounds(), s.trucks()),
                      Flow::plus));
    }
    return new FlowMap(List.copyOf(places.values()), List.copyOf(flows.values()));
  }

  /** With their actual fills, and no flows. Only a US county can then be drawn. */
  public static FlowMap ofCounties(List<CountyShare> counties) {
    return new FlowMap(
        counties.stream()
            .map(county -> countyOf(county.id(), county.name(), county.actualFill()))
            .toList(),
        List.of());
  }

  public static MapPlace countyOf(String id, String name, @Nullable Double fill) {
    return placeOf(PlaceKind.COUNTY, new Site(id, name, null, null), fill);
  }

  private static MapPlace placeOf(PlaceKind kind, Place place, @Nullable Double fill) {
    Optional<String> fips = Optional.of(place.id()).filter(id -> kind == PlaceKind.COUNTY);
    Place located =
        place.hasCoordinates()
            ? place
            : fips.flatMap(UsAtlas::county).<Place>map(UsCounty::site).orElse(place);
    return new MapPlace(
        kind,
        place.id(),
        place.name(),
        located.latitude(),
        located.longitude(),
        fill,
        fips.flatMap(UsAtlas::outline).orElse(null));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        Table.of("Flows", flows)
            .text("Leg", Flow::leg)
            .text("From id", Flow::from)
            .text("To id", Flow::to)
            .number("Weight", Unit.POUNDS, Flow::pounds)
            .number("Truckloads", Unit.COUNT, Flow::trucks),
        Table.of("Places", places)
            .text("Kind", MapPlace::kind)
            .text("Id", MapPlace::id)
            .text("Name", MapPlace::name)
            .number("Latitude", Unit.DEGREES, MapPlace::latitude)
            .number("Longitude", Unit.DEGREES, MapPlace::longitude)
            .number("Fill", Unit.FRACTION, MapPlace::fill));
  }
}
