package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.elasticsearch.action.FailedNodeException;
import org.elasticsearch.action.support.nodes.BaseNodeResponse;
import org.elasticsearch.action.support.nodes.BaseNodesResponse;
import org.elasticsearch.cluster.ClusterName;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.xcontent.ToXContentFragment;
import org.elasticsearch.xcontent.XContentBuilder;

/** What the nodes answered to a {@link NodeReportsAction}. */
final class NodeReports extends BaseNodesResponse<NodeReports.Report>
    implements ToXContentFragment {
  static final class Report extends BaseNodeResponse {
    private final Map<String, Object> content;

    Report(DiscoveryNode node, Map<String, Object> content) {
      super(node);
      this.content = content;
    }

    @SuppressWarnings("deprecation") // It is the one constructor that all hosts have.
    Report(StreamInput in) throws IOException {
      super(in);
      content = Objects.requireNonNull(in.readGenericMap());
    }

    @Override
    public void writeTo(StreamOutput out) throws IOException {
      super.writeTo(out);
      out.writeGenericMap(content);
    }
  }

  NodeReports(ClusterName cluster, List<Report> reports, List<FailedNodeException> failures) {
    super(cluster, reports, failures);
  }

  NodeReports(StreamInput in) throws IOException {
    super(in);
  }

  @Override
  public XContentBuilder toXContent(XContentBuilder builder, Params params) throws IOException {
    builder.startObject("nodes");
    for (Report report : getNodes()) {
      builder.startObject(report.getNode().getId()).field("name", report.getNode().getName());
      builder.mapContents(sorted(report.content)).endObject();
    }
    return builder.endObject();
  }

  @Override
  protected List<Report> readNodesFrom(StreamInput in) throws IOException {
    return in.readCollectionAsList(Report::new);
  }

  @Override
  protected void writeNodesTo(StreamOutput out, List<Report> reports) throws IOException {
    out.writeCollection(reports);
  }

  /** A report with its keys in order at every level, as replies show it. */
  private static Map<String, Object> sorted(Map<?, ?> report) {
    Map<String, Object> sorted = new TreeMap<>();
    report.forEach(
        (key, value) ->
            sorted.put(
                String.valueOf(key), value instanceof Map<?, ?> inner ? sorted(inner) : value));
    return sorted;
  }
}
