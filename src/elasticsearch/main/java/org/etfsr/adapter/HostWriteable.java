package org.etfsr.adapter;

import org.elasticsearch.TransportVersion;
import org.elasticsearch.common.io.stream.VersionedNamedWriteable;

/** A part of a request or a reply that may be sent to a node of any version. */
interface HostWriteable extends VersionedNamedWriteable {
  @Override
  default TransportVersion getMinimalSupportedVersion() {
    return TransportVersion.zero();
  }
}
