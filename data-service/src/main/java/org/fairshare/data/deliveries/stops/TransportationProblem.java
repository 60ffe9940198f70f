package org.fairshare.data.deliveries.stops;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/**
 * Sends whole pounds from branches to agencies at the least cost (Hitchcock, 1941), as a
 * minimum-cost flow. The branches must have enough.
 */
final class TransportationProblem {
  /** Dearer than any chain of lanes, so that a branch's spare pounds go last. */
  private static final int COST_OF_A_SPARE_POUND = 5_000_000;

  /** A pound on a lane costs at most this. */
  static final int MOST_COST = 20_000;

  private record Node(String kind, String id) {}

  private static final Node SINK = new Node("sink", "");

  private final Graph<Node, DefaultWeightedEdge> graph =
      new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
  private final Map<Node, Integer> supplies = new HashMap<>();
  private final Map<DefaultWeightedEdge, Integer> limits = new HashMap<>();

  TransportationProblem() {
    graph.addVertex(SINK);
  }

  /** A branch has these pounds, and may give the spare ones only if nothing else works. */
  void addBranch(String branch, long pounds, long spare) {
    Node node = new Node("branch", branch);
    addEdge(node, SINK, 0, pounds);
    addEdge(node, SINK, COST_OF_A_SPARE_POUND, spare);
  }

  /** The agency may be served by these branches, each at its cost for a pound. */
  void addAgency(String agency, long pounds, Map<String, Integer> costs) {
    // The flow runs against the food, from the agencies to one sink.
    Node node = new Node("agency", agency);
    supplies.put(node, Math.toIntExact(pounds));
    supplies.merge(SINK, -Math.toIntExact(pounds), Math::addExact);
    costs.forEach((branch, cost) -> addEdge(node, new Node("branch", branch), cost, pounds));
  }

  private void addEdge(Node from, Node to, int cost, long limit) {
    limits.put(Graphs.addEdgeWithVertices(graph, from, to, cost), Math.toIntExact(limit));
  }

  /** The pounds for each agency, by branch. */
  Map<String, Map<String, Long>> solve() {
    Map<String, Map<String, Long>> pounds = new TreeMap<>();
    new CapacityScalingMinimumCostFlow<Node, DefaultWeightedEdge>()
        .getMinimumCostFlow(
            new MinimumCostFlowProblemImpl<>(
                graph,
                node -> supplies.getOrDefault(node, 0),
                edge -> limits.getOrDefault(edge, 0)))
        .getFlowMap()
        .forEach(
            (edge, flow) -> {
              Node branch = graph.getEdgeTarget(edge);
              if (flow > 0 && !branch.equals(SINK)) {
                pounds
                    .computeIfAbsent(graph.getEdgeSource(edge).id, unused -> new TreeMap<>())
                    .put(branch.id, Math.round(flow));
              }
            });
    return pounds;
  }
}
