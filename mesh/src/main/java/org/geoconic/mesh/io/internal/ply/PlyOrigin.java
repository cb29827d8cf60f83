package org.geoconic.mesh.io.internal.ply;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Property;

/**
 * What is kept of a PLY file's header, to write it alike.
 *
 * @param remarks the comments that mean nothing to us
 * @param properties how the file declared each channel, by its domain and name
 */
record PlyOrigin(List<String> remarks, Map<Map.Entry<Domain, String>, Property> properties) {
  /** On a material: the reference to its image, which was not found but may be elsewhere. */
  record MissingImage(String reference) {}

  static final PlyOrigin NONE = new PlyOrigin(List.of(), Map.of());

  PlyOrigin {
    remarks = List.copyOf(remarks);
    properties = Map.copyOf(properties);
  }

  Optional<Property> property(Channel channel) {
    return Optional.ofNullable(properties.get(Map.entry(channel.domain(), channel.name())));
  }
}
