package org.fairshare.data.records.roads;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Optional;
import org.fairshare.atlas.Coordinates;
import org.fairshare.data.core.support.Sql;
import org.fairshare.roads.RoadNetwork;
import org.fairshare.roads.RoadTable;

/**
 * Keeps each food bank's table of roads, so that the next schedule works out only its new places.
 */
@Singleton
public class RoadTables {
  private static final String KEEP =
      "insert into road_table (bank, roads, legs) values (?1, ?2, ?3) on conflict (bank) do update"
          + " set roads = excluded.roads, legs = excluded.legs";

  private final RoadMap map;

  RoadTables(RoadMap map) {
    this.map = map;
  }

  /** A table that has at least these places; none if the deployment has no roads. */
  public Optional<RoadTable> covering(String bank, Collection<Coordinates> places) {
    return map.require().map(roads -> covering(bank, places, roads));
  }

  private RoadTable covering(String bank, Collection<Coordinates> places, RoadNetwork roads) {
    RoadTable kept =
        Sql.find(
                byte[].class,
                "select legs from road_table where bank = ?1 and roads = ?2",
                bank,
                roads.id())
            .map(RoadTable::fromBytes)
            .orElse(RoadTable.EMPTY);
    if (places.stream().allMatch(kept::has)) {
      return kept;
    }
    RoadTable table = roads.tableOf(places, kept);
    Sql.run(KEEP, bank, roads.id(), table.toBytes());
    return table;
  }
}
