package org.fairshare.roads;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.atlas.Coordinates;

/** Miles and minutes by road between some places. Both are NaN where the map has no road. */
public final class RoadTable {
  public static final RoadTable EMPTY = new RoadTable(List.of());

  private final List<Coordinates> places;
  private final Map<Coordinates, Integer> rows = new HashMap<>();
  private final float[] miles;
  private final float[] minutes;

  /** A table with no road yet. */
  RoadTable(List<Coordinates> places) {
    this.places = List.copyOf(places);
    places.forEach(place -> rows.put(place, rows.size()));
    miles = new float[places.size() * places.size()];
    minutes = new float[miles.length];
    Arrays.fill(miles, Float.NaN);
    Arrays.fill(minutes, Float.NaN);
  }

  /** Reads what {@link #toBytes} wrote. */
  public static RoadTable fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int size = in.getInt();
    List<Coordinates> places = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      places.add(new Coordinates(in.getDouble(), in.getDouble()));
    }
    RoadTable table = new RoadTable(places);
    in.asFloatBuffer().get(table.miles).get(table.minutes);
    return table;
  }

  /**
   * The number of places, each one's latitude and longitude, and then the miles and the minutes by
   * rows.
   */
  public byte[] toBytes() {
    ByteBuffer out =
        ByteBuffer.allocate(
            Integer.BYTES + 2 * Double.BYTES * places.size() + 2 * Float.BYTES * miles.length);
    out.putInt(places.size());
    places.forEach(place -> out.putDouble(place.latitude()).putDouble(place.longitude()));
    out.asFloatBuffer().put(miles).put(minutes);
    return out.array();
  }

  public List<Coordinates> places() {
    return places;
  }

  public boolean has(Coordinates place) {
    return rows.containsKey(place);
  }

  public int rowOf(Coordinates place) {
    return requireNonNull(rows.get(place));
  }

  public boolean isOnTheMap(Coordinates place) {
    return !Double.isNaN(miles(rowOf(place), rowOf(place)));
  }

  public double miles(int from, int to) {
    return miles[from * places.size() + to];
  }

  public double minutes(int from, int to) {
    return minutes[from * places.size() + to];
  }

  void set(int from, int to, double legMiles, double legMinutes) {
    miles[from * places.size() + to] = (float) legMiles;
    minutes[from * places.size() + to] = (float) legMinutes;
  }
}
