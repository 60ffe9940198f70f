package org.fairshare.domain.routing.problem;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stated miles and minutes, from row to column. They need not be the same both ways. */
@JsonIgnoreProperties("symmetric")
public final class TravelTable implements Travel, Roads {
  @JsonProperty private final List<String> places;
  @JsonProperty private final double[][] miles;
  @JsonProperty private final double[][] minutes;
  private final Map<String, Integer> rows = new HashMap<>();

  /** Keeps the arrays, which are too large to copy. The caller must not change them. */
  @JsonCreator
  public TravelTable(
      @JsonProperty("places") List<String> places,
      @JsonProperty("miles") double[][] miles,
      @JsonProperty("minutes") double[][] minutes) {
    this.places = List.copyOf(places);
    this.miles = miles;
    this.minutes = minutes;
    for (int row = 0; row < places.size(); row++) {
      rows.put(places.get(row), row);
    }
  }

  @Override
  public Roads between(List<? extends Location> locations) {
    return this;
  }

  @Override
  public int places() {
    return places.size();
  }

  @Override
  public int placeOf(Location location) {
    return requireNonNull(rows.get(location.placeOrId()), location.placeOrId());
  }

  @Override
  public double miles(int from, int to) {
    return miles[from][to];
  }

  @Override
  public double minutes(int from, int to) {
    return minutes[from][to];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TravelTable table
        && places.equals(table.places)
        && Arrays.deepEquals(miles, table.miles)
        && Arrays.deepEquals(minutes, table.minutes);
  }

  @Override
  public int hashCode() {
    return places.hashCode();
  }
}
