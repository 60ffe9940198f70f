package org.fairshare.testing.api;

import java.util.List;

/** A made-up food bank of two like counties, east and west, and the branch main. */
public final class EastAndWest {
  private EastAndWest() {}

  public static Bank bank(Api api) {
    Bank bank = api.newBank();
    for (String id : List.of("east", "west")) {
      bank.post(
          201,
          "/counties",
          "{'id': '%s', 'latitude': 35, 'longitude': -78, 'demand': {'dry': 1000}, 'capacity': {'dry': 900}}"
              .formatted(id));
    }
    bank.post(
        201,
        "/branches",
        "{'id': 'main', 'latitude': 35.1, 'longitude': -78, 'operatingCost': 10, 'capacity':"
            + " {'dry': 5000}}");
    return bank;
  }
}
