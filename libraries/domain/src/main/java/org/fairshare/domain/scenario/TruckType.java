package org.fairshare.domain.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;

/** One size of truck, of which a lane may run any number. */
public record TruckType(String id, double capacity, double costPerMile) {
  public static final int MOST_IN_A_FLEET = 6;

  /** Reads the list under {@code fleet}, which may be left out. */
  static List<TruckType> readFleet(Fields parameters) {
    Map<String, TruckType> byId = new LinkedHashMap<>();
    for (Fields fields : parameters.optionalObjects("fleet", MOST_IN_A_FLEET)) {
      TruckType type =
          new TruckType(
              fields.text("id", Format.ID),
              fields.number("capacity", Parameters.TRUCK),
              fields.number("costPerMile", Range.RATE));
      if (byId.putIfAbsent(type.id, type) != null) {
        fields.reject("id", "is that of an earlier truck", "Give each size of truck its own.");
      }
    }
    return List.copyOf(byId.values());
  }
}
