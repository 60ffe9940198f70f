package org.fairshare.data.records.roads;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Optional;
import org.fairshare.atlas.Coordinates;
import org.fairshare.roads.RoadNetwork;
import org.fairshare.roads.RoadTable;
import org.hibernate.Session;

/**
 * Keeps each food bank's table of roads, so that the next schedule works out only its new places.
 */
@Singleton
public class RoadTables {
  private static final String KEEP =
      "insert into road_table (bank, roads, legs) values (?1, ?2, ?3) on conflict (bank) do update"
          + " set roads = excluded.roads, legs = excluded.legs";

  private final RoadMap map;
  private final Session session;

  RoadTables(RoadMap map, Session session) {
    this.map = map;
    this.session = session;
  }

  /** A table that has at least these places; none if the deployment has no roads. */
  public Optional<RoadTable> covering(String bank, Collection<Coordinates> places) {
    return map.require().map(roads -> covering(bank, places, roads));
  }

  private RoadTable covering(String bank, Collection<Coordinates> places, RoadNetwork roads) {
    RoadTable kept =
        session
            .createNativeQuery(
                "select legs from road_table where bank = ?1 and roads = ?2", byte[].class)
            .setParameter(1, bank)
            .setParameter(2, roads.id())
            .uniqueResultOptional()
            .map(RoadTable::fromBytes)
            .orElse(RoadTable.EMPTY);
    if (places.stream().allMatch(kept::has)) {
      return kept;
    }
    RoadTable table = roads.tableOf(places, kept);
    session
        .createNativeMutationQuery(KEEP)
        .setParameter(1, bank)
        .setParameter(2, roads.id())
        .setParameter(3, table.toBytes())
        .executeUpdate();
    return table;
  }
}
