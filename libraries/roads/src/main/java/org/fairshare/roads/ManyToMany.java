package org.fairshare.roads;

import static java.util.Comparator.comparingDouble;

import com.graphhopper.routing.ch.ShortcutUnpacker;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIterator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The drives from many places to many, on a contraction hierarchy, by the buckets of Knopp,
 * Sanders, Schultes, Schulz and Wagner (2007). Each place searches only up the hierarchy, and the
 * best drive between two runs through a junction that both searches reach. GraphHopper's open
 * library finds one drive at a time.
 */
final class ManyToMany {
  /** Hears of the drive from one source to one target, by their positions in the lists. */
  interface Listener {
    void found(int source, int target, Drive drive);
  }

  private record Reached(int id, Drive drive) {}

  private record Arc(int edge, int toward, boolean arriving) {}

  private final RoutingCHGraph graph;
  private final Map<Arc, Drive> unpacked = new HashMap<>();

  ManyToMany(RoutingCHGraph graph) {
    this.graph = graph;
  }

  void between(List<Curb> sources, List<Curb> targets, Listener listener) {
    if (sources.isEmpty() || targets.isEmpty()) {
      return;
    }
    Map<Integer, List<Reached>> buckets = new HashMap<>();
    for (int target = 0; target < targets.size(); target++) {
      for (Reached junction : upFrom(targets.get(target), true)) {
        buckets
            .computeIfAbsent(junction.id, unused -> new ArrayList<>())
            .add(new Reached(target, junction.drive));
      }
    }
    for (int source = 0; source < sources.size(); source++) {
      Curb curb = sources.get(source);
      @Nullable Drive[] best =
          targets.stream()
              .map(target -> curb.straightTo(target).orElse(null))
              .toArray(Drive[]::new);
      for (Reached junction : upFrom(curb, false)) {
        for (Reached target : buckets.getOrDefault(junction.id, List.of())) {
          Drive known = best[target.id];
          if (known == null || junction.drive.weight() + target.drive.weight() < known.weight()) {
            best[target.id] = junction.drive.plus(target.drive);
          }
        }
      }
      for (int target = 0; target < best.length; target++) {
        Drive drive = best[target];
        if (drive != null) {
          listener.found(source, target, drive);
        }
      }
    }
  }

  /** Dijkstra's search, over the edges that lead to a higher level. */
  private Collection<Reached> upFrom(Curb curb, boolean arriving) {
    RoutingCHEdgeExplorer explorer =
        arriving ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(comparingDouble(reached -> reached.drive.weight()));
    curb.junctions(arriving).forEach((junction, drive) -> queue.add(new Reached(junction, drive)));
    Map<Integer, Reached> settled = new HashMap<>();
    while (!queue.isEmpty()) {
      Reached here = queue.remove();
      if (settled.putIfAbsent(here.id, here) == null) {
        RoutingCHEdgeIterator edge = explorer.setBaseNode(here.id);
        while (edge.next()) {
          int next = edge.getAdjNode();
          if (graph.getLevel(next) >= graph.getLevel(here.id)
              && !settled.containsKey(next)
              && Double.isFinite(edge.getWeight(arriving))) {
            Drive step =
                unpacked.computeIfAbsent(new Arc(edge.getEdge(), next, arriving), this::unpack);
            queue.add(new Reached(next, here.drive.plus(step)));
          }
        }
      }
    }
    return settled.values();
  }

  /**
   * A shortcut keeps only its weight, so its miles and minutes come from the roads that it stands
   * for.
   */
  private Drive unpack(Arc arc) {
    List<Drive> parts = new ArrayList<>();
    ShortcutUnpacker unpacker =
        new ShortcutUnpacker(
            graph,
            (edge, reverse, unused) ->
                parts.add(Drive.along(edge, reverse, graph.getWeighting()).orElseThrow()),
            false);
    if (arc.arriving) {
      unpacker.visitOriginalEdgesBwd(arc.edge, arc.toward, false, EdgeIterator.NO_EDGE);
    } else {
      unpacker.visitOriginalEdgesFwd(arc.edge, arc.toward, false, EdgeIterator.NO_EDGE);
    }
    return parts.stream().reduce(Drive.NONE, Drive::plus);
  }
}
