package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.host.HostStreams;
import org.etfsr.host.NodeServices;
import org.etfsr.host.QueryRequest;
import org.etfsr.host.RequestOption;

/** A query of the host's that leaves everything to a {@link QueryRequest}. */
abstract class RequestQueryBuilder<B extends RequestQueryBuilder<B, R>, R extends QueryRequest>
    extends HostQueryBuilder<B> {
  final NodeServices node;
  final R request;

  RequestQueryBuilder(NodeServices node, R request) {
    this.node = node;
    this.request = request;
  }

  RequestQueryBuilder(NodeServices node, StreamInput in, IOFunction<HostStreams.In, R> reader)
      throws IOException {
    super(in);
    this.node = node;
    request = reader.apply(new Streams.In(in));
  }

  /** A parser of the request's options, {@code boost} and {@code _name}. */
  static <B extends RequestQueryBuilder<B, R>, R extends QueryRequest> ObjectParser<B, Void> parser(
      String name, Map<String, RequestOption<R>> options, String... oneRequired) {
    ObjectParser<B, Void> parser = OptionParser.of(name, options, query -> query.request);
    parser.declareRequiredFieldSet(oneRequired);
    parser.declareFloat(B::boost, BOOST_FIELD);
    parser.declareField(
        (query, it) -> query.queryName(it),
        in -> OptionParser.scalar(in),
        NAME_FIELD,
        ObjectParser.ValueType.VALUE);
    return parser;
  }

  static QueryBuilder parseFilter(XContentParser parser) throws IOException {
    return parseInnerQueryBuilder(parser);
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    request.writeTo(new Streams.Out(out));
  }

  @Override
  protected void doXContent(XContentBuilder builder, Params params) throws IOException {
    printOptions(builder.startObject(request.name()));
    builder.endObject();
  }

  void printOptions(XContentBuilder builder) throws IOException {
    boostAndQueryNameToXContent(builder.mapContents(request.toJson()));
  }

  @Override
  protected Query doToQuery(SearchExecutionContext context) throws IOException {
    return request.toQuery(new ContextShard(context, node));
  }

  @Override
  protected boolean doEquals(B other) {
    return request.equals(other.request);
  }

  @Override
  protected int doHashCode() {
    return request.hashCode();
  }

  @Override
  public String getWriteableName() {
    return request.name();
  }
}
