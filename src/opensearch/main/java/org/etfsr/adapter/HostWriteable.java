package org.etfsr.adapter;

/** OpenSearch does not ask a part of a request or a reply which versions can read it. */
interface HostWriteable {}
