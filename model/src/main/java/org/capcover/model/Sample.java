package org.capcover.model;

/** An anytime solver's best cost and lower bound, this many seconds after it started. */
public record Sample(double seconds, double cost, double lowerBound) {}
