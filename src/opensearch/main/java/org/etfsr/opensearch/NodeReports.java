package org.etfsr.opensearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.etfsr.host.NodeServices;
import org.opensearch.action.FailedNodeException;
import org.opensearch.action.support.nodes.BaseNodeResponse;
import org.opensearch.action.support.nodes.BaseNodesResponse;
import org.opensearch.cluster.ClusterName;
import org.opensearch.cluster.node.DiscoveryNode;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.ToXContentFragment;
import org.opensearch.core.xcontent.XContentBuilder;

/** What the nodes answered to a {@link NodeReportsAction}. */
final class NodeReports extends BaseNodesResponse<NodeReports.Report>
    implements ToXContentFragment {
  static final class Report extends BaseNodeResponse {
    private final Map<String, Object> content;

    Report(DiscoveryNode node, Map<String, Object> content) {
      super(node);
      this.content = content;
    }

    Report(StreamInput in) throws IOException {
      super(in);
      content = new Streams.In(in).readJsonValues();
    }

    @Override
    public void writeTo(StreamOutput out) throws IOException {
      super.writeTo(out);
      out.writeMap(content);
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
      builder.mapContents(NodeServices.sorted(report.content)).endObject();
    }
    return builder.endObject();
  }

  @Override
  protected List<Report> readNodesFrom(StreamInput in) throws IOException {
    return in.readList(Report::new);
  }

  @Override
  protected void writeNodesTo(StreamOutput out, List<Report> reports) throws IOException {
    out.writeList(reports);
  }
}
