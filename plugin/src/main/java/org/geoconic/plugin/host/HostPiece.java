package org.geoconic.plugin.host;

/**
 * Part of a host's mesh after a cut.
 *
 * @param mesh a new mesh, which is the caller's to keep and change
 * @param numbering where its faces and vertices came from
 * @param <M> the toolkit's mesh
 */
public record HostPiece<M>(M mesh, Numbering numbering) {}
