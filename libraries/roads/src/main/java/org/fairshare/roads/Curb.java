package org.fairshare.roads;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalc;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.Figures;

/**
 * Where a place meets the roads: a point on one edge of the graph.
 *
 * @param along how far the point is from the edge's base to its other end, from 0 to 1
 * @param forward the whole edge from its base, if a truck may drive that way
 */
record Curb(
    int edge, int base, int end, double along, Optional<Drive> forward, Optional<Drive> backward) {
  static Curb of(Snap snap, Weighting weighting) {
    EdgeIteratorState edge = snap.getClosestEdge();
    return new Curb(
        edge.getEdge(),
        edge.getBaseNode(),
        edge.getAdjNode(),
        along(snap),
        Drive.along(edge, false, weighting),
        Drive.along(edge, true, weighting));
  }

  private static double along(Snap snap) {
    if (snap.getSnappedPosition() == Snap.Position.TOWER) {
      return snap.getClosestNode() == snap.getClosestEdge().getBaseNode() ? 0 : 1;
    }
    PointList line = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
    PointList before = line.copy(0, snap.getWayIndex() + 1);
    before.add(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
    DistanceCalc earth = DistanceCalcEarth.DIST_EARTH;
    return Math.min(1, Figures.ratio(earth.calcDistance(before), earth.calcDistance(line)));
  }

  /**
   * The junctions that a truck can reach from here, or come here from, each with the drive between.
   */
  Map<Integer, Drive> junctions(boolean arriving) {
    Map<Integer, Drive> junctions = new HashMap<>();
    part(arriving ? forward : backward, along).ifPresent(drive -> junctions.put(base, drive));
    part(arriving ? backward : forward, 1 - along).ifPresent(drive -> junctions.put(end, drive));
    return junctions;
  }

  /** The drive to a point on the same edge, if it passes no junction. */
  Optional<Drive> straightTo(Curb other) {
    if (edge != other.edge) {
      return Optional.empty();
    }
    double ahead = (base == other.base ? other.along : 1 - other.along) - along;
    return part(ahead > 0 ? forward : backward, Math.abs(ahead));
  }

  private static Optional<Drive> part(Optional<Drive> whole, double fraction) {
    return fraction == 0 ? Optional.of(Drive.NONE) : whole.map(drive -> drive.times(fraction));
  }
}
