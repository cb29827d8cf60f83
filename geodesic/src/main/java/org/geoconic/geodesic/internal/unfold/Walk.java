package org.geoconic.geodesic.internal.unfold;

/** A traced path, and whether a border ended it early. */
public record Walk(Track track, boolean blocked) {}
