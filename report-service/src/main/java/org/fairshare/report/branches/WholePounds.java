package org.fairshare.report.branches;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Shipment;

/**
 * Rounds a plan to whole pounds that still add up.
 *
 * <p>The plan is drawn as a closed flow: from a root through the sources, branches and counties, or
 * waste, and back. As much enters each node as leaves it, so an arc with a fraction always lies on
 * a cycle of such arcs. Moving flow round that cycle keeps every balance, and makes one more arc
 * whole. Each lane and each total of a source, branch or county so ends within a pound of the plan.
 */
final class WholePounds {
  /** Flows are counted in thousandths, so that balances are exact. */
  private static final long POUND = 1_000;

  /** What the plan checker allows in a balance. */
  private static final long NOISE = 50;

  private enum Stage {
    ROOT,
    SUPPLY,
    SOURCE,
    DOCK,
    SHELF,
    GATE,
    COUNTY,
    DELIVERED
  }

  private record Node(Stage stage, String id) {
    static final Node ROOT = new Node(Stage.ROOT, "");
    static final Node SUPPLY = new Node(Stage.SUPPLY, "");
    static final Node DELIVERED = new Node(Stage.DELIVERED, "");
  }

  private static final class Arc {
    final Node from;
    final Node to;
    long flow;

    Arc(Node from, Node to, long flow) {
      this.from = from;
      this.to = to;
      this.flow = flow;
    }

    /** How far the flow can move up (+1) or down (−1) before it is whole. */
    long room(int direction) {
      return Math.floorMod(-direction * flow, POUND);
    }

    int towardNearest() {
      return room(1) <= room(-1) ? 1 : -1;
    }

    Node beyond(Node end) {
      return end.equals(from) ? to : from;
    }
  }

  private final List<Arc> arcs = new ArrayList<>();
  private final Map<Node, List<Arc>> arcsAt = new LinkedHashMap<>();

  private WholePounds() {}

  /** The plan's shipments, in their order, with whole pounds. */
  static List<Shipment> of(Plan plan) {
    WholePounds flow = new WholePounds();
    List<Arc> lanes = plan.shipments().stream().map(flow::addLane).toList();
    Arc delivered = flow.close();
    // What is whole but for the solver's noise goes first, so that a full truck gains no pound.
    flow.arcs.stream()
        .filter(arc -> arc.room(arc.towardNearest()) <= NOISE)
        .toList()
        .forEach(flow::round);
    flow.round(delivered);
    flow.arcs.forEach(flow::round);
    return IntStream.range(0, lanes.size())
        .mapToObj(i -> plan.shipments().get(i).withPounds((double) lanes.get(i).flow / POUND))
        .toList();
  }

  /** Transfers leave from the hub's dock, since they do not count against its capacity. */
  private Arc addLane(Shipment shipment) {
    Stage from =
        switch (shipment.leg()) {
          case NATIONAL, COLLECTION -> Stage.SOURCE;
          case TRANSFER -> Stage.DOCK;
          case DELIVERY -> Stage.GATE;
        };
    Stage to = from == Stage.GATE ? Stage.COUNTY : Stage.DOCK;
    return add(
        new Node(from, shipment.from()),
        new Node(to, shipment.to()),
        Math.round(shipment.pounds() * POUND));
  }

  /** Adds the arcs that balance each node, and returns the one that carries all deliveries. */
  private Arc close() {
    for (Stage stage : List.of(Stage.SOURCE, Stage.DOCK, Stage.GATE, Stage.SHELF, Stage.COUNTY)) {
      for (Node node : arcsAt.keySet().stream().filter(each -> each.stage == stage).toList()) {
        balance(
            node,
            switch (stage) {
              case SOURCE -> Node.SUPPLY;
              case DOCK, GATE -> new Node(Stage.SHELF, node.id);
              case COUNTY -> Node.DELIVERED;
              default -> Node.ROOT;
            });
      }
    }
    balance(Node.SUPPLY, Node.ROOT);
    return balance(Node.DELIVERED, Node.ROOT);
  }

  /** An arc out of a source or a gate is negative: its flow runs the other way. */
  private Arc balance(Node node, Node next) {
    return add(
        node,
        next,
        at(node).stream().mapToLong(arc -> arc.to.equals(node) ? arc.flow : -arc.flow).sum());
  }

  private Arc add(Node from, Node to, long flow) {
    Arc arc = new Arc(from, to, flow);
    arcs.add(arc);
    at(from).add(arc);
    at(to).add(arc);
    return arc;
  }

  private List<Arc> at(Node node) {
    return arcsAt.computeIfAbsent(node, unused -> new ArrayList<>());
  }

  private void round(Arc arc) {
    while (arc.room(1) > 0) {
      int toward = arc.towardNearest();
      Map<Arc, Integer> cycle = cycleThrough(arc);
      long step =
          cycle.entrySet().stream()
              .mapToLong(each -> each.getKey().room(toward * each.getValue()))
              .min()
              .orElseThrow();
      cycle.forEach((each, direction) -> each.flow += step * toward * direction);
    }
  }

  /** The shortest cycle of fractional arcs, each with +1 if it runs the same way as this one. */
  private Map<Arc, Integer> cycleThrough(Arc arc) {
    Map<Node, Arc> reachedBy = new HashMap<>(Map.of(arc.to, arc));
    Deque<Node> frontier = new ArrayDeque<>(List.of(arc.to));
    while (!reachedBy.containsKey(arc.from)) {
      Node node = frontier.remove();
      for (Arc next : at(node)) {
        if (!next.equals(arc)
            && next.room(1) > 0
            && reachedBy.putIfAbsent(next.beyond(node), next) == null) {
          frontier.add(next.beyond(node));
        }
      }
    }
    Map<Arc, Integer> cycle = new LinkedHashMap<>();
    Node node = arc.from;
    do {
      Arc last = requireNonNull(reachedBy.get(node));
      cycle.put(last, last.to.equals(node) ? 1 : -1);
      node = last.beyond(node);
    } while (!node.equals(arc.from));
    return cycle;
  }
}
