package org.capcover.model;

import org.capcover.model.internal.Groups;
import org.capcover.model.internal.MinHeap;

/** Shortest paths in an undirected graph. Points and centres are vertices, numbered from 0. */
public final class GraphSpace implements Space {
  private final int[] pointVertices;
  private final int[] centerVertices;
  private final int[] edgeEnds;
  private final double[] edgeLengths;
  private final int vertexCount;

  /** Indices into {@code edgeEnds}, by vertex. The other end of index i is at i ^ 1. */
  private final Groups endsByVertex;

  private final Groups pointsByVertex;

  /** Takes the edges' ends flat, {@code u0, v0, u1, v1, …}, and one length for each edge. */
  public GraphSpace(
      int[] pointVertices, int[] centerVertices, int[] edgeEnds, double[] edgeLengths) {
    if (edgeEnds.length != 2L * edgeLengths.length) {
      throw new InputException("every edge needs two ends and one length");
    }
    for (int edge = 0; edge < edgeLengths.length; edge++) {
      if (!Limits.isLength(edgeLengths[edge])) {
        throw Limits.notALength("the length of edge " + edge, edgeLengths[edge]);
      }
    }
    this.pointVertices = pointVertices;
    this.centerVertices = centerVertices;
    this.edgeEnds = edgeEnds;
    this.edgeLengths = edgeLengths;
    vertexCount =
        1 + Math.max(highest(edgeEnds), Math.max(highest(pointVertices), highest(centerVertices)));
    endsByVertex = Groups.byKey(vertexCount, edgeEnds);
    pointsByVertex = Groups.byKey(vertexCount, pointVertices);
  }

  private static int highest(int[] vertices) {
    int highest = -1;
    for (int vertex : vertices) {
      if (vertex < 0 || vertex >= Limits.MAX_COUNT) {
        throw new InputException(
            "vertex " + vertex + " is not between 0 and " + (Limits.MAX_COUNT - 1));
      }
      highest = Math.max(highest, vertex);
    }
    return highest;
  }

  @Override
  public String kind() {
    return "graph";
  }

  @Override
  public int pointCount() {
    return pointVertices.length;
  }

  @Override
  public int ballCount() {
    return centerVertices.length;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return edgeLengths.length;
  }

  public int pointVertex(int point) {
    return pointVertices[point];
  }

  public int centerVertex(int ball) {
    return centerVertices[ball];
  }

  public int edgeFrom(int edge) {
    return edgeEnds[2 * edge];
  }

  public int edgeTo(int edge) {
    return edgeEnds[2 * edge + 1];
  }

  public double edgeLength(int edge) {
    return edgeLengths[edge];
  }

  @Override
  public Probe probe() {
    return new Dijkstra();
  }

  /** Settles vertices on demand, so a search costs only what it explores. */
  private final class Dijkstra implements Probe {
    private final double[] distance = new double[vertexCount];
    private final int[] reachedIn = new int[vertexCount];
    private final MinHeap frontier = new MinHeap();
    private int search;

    @Override
    public void within(int ball, double reach, Visitor visitor) {
      start(ball);
      while (!frontier.isEmpty() && frontier.minKey() <= reach) {
        int vertex = settleNext(reach);
        if (vertex >= 0) {
          for (int entry = pointsByVertex.start[vertex];
              entry < pointsByVertex.start[vertex + 1];
              entry++) {
            visitor.visit(pointsByVertex.members[entry], distance[vertex]);
          }
        }
      }
    }

    @Override
    public double[] distances(int ball, int[] points) {
      start(ball);
      double[] distances = new double[points.length];
      for (int index = 0; index < points.length; index++) {
        int target = pointVertices[points[index]];
        while (!frontier.isEmpty() && frontier.minKey() < known(target)) {
          settleNext(Double.POSITIVE_INFINITY);
        }
        distances[index] = known(target);
      }
      return distances;
    }

    private void start(int ball) {
      search++;
      frontier.clear();
      relax(centerVertices[ball], 0);
    }

    private double known(int vertex) {
      return reachedIn[vertex] == search ? distance[vertex] : Double.POSITIVE_INFINITY;
    }

    private void relax(int vertex, double length) {
      if (length < known(vertex)) {
        reachedIn[vertex] = search;
        distance[vertex] = length;
        frontier.push(vertex, length);
      }
    }

    /** Returns the vertex settled, or −1 if the frontier's head was out of date. */
    private int settleNext(double reach) {
      double length = frontier.minKey();
      int vertex = frontier.pop();
      if (length > distance[vertex]) {
        return -1;
      }
      for (int entry = endsByVertex.start[vertex];
          entry < endsByVertex.start[vertex + 1];
          entry++) {
        int end = endsByVertex.members[entry];
        double further = length + edgeLengths[end / 2];
        if (further <= reach) {
          relax(edgeEnds[end ^ 1], further);
        }
      }
      return vertex;
    }
  }
}
