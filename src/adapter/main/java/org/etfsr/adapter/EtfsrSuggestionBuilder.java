package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.search.suggest.SuggestionBuilder;
import org.elasticsearch.search.suggest.SuggestionSearchContext.SuggestionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.etfsr.host.NodeServices;
import org.etfsr.host.SuggestRequest;
import org.etfsr.host.SuggesterKind;

/** Carries a {@link SuggestRequest}. */
final class EtfsrSuggestionBuilder extends SuggestionBuilder<EtfsrSuggestionBuilder>
    implements HostWriteable {
  private final NodeServices node;
  private final SuggestRequest request;

  private EtfsrSuggestionBuilder(
      NodeServices node, SuggestRequest request, SuggestRequest.Common common) {
    super(common.field());
    this.node = node;
    this.request = request;
    analyzer = common.analyzer();
    size = common.size();
    shardSize = common.shardSize();
  }

  EtfsrSuggestionBuilder(NodeServices node, SuggesterKind<?> kind, StreamInput in)
      throws IOException {
    super(in);
    this.node = node;
    request =
        new SuggestRequest(
            node,
            kind,
            new SuggestRequest.Common(field, analyzer, size, shardSize),
            new Streams.In(in));
  }

  /** How a node reads one kind of suggester, and its replies. */
  static SearchPlugin.SuggesterSpec<EtfsrSuggestionBuilder> spec(
      NodeServices node, SuggesterKind<?> kind) {
    ObjectParser<SuggestRequest, Void> parser =
        OptionParser.of(kind.name(), SuggestRequest.options(kind), request -> request);
    return new SearchPlugin.SuggesterSpec<>(
        kind.name(),
        in -> new EtfsrSuggestionBuilder(node, kind, in),
        json -> {
          SuggestRequest request = parser.parse(json, new SuggestRequest(node, kind), null);
          request.validate();
          return new EtfsrSuggestionBuilder(node, request, request.common());
        },
        in -> new EtfsrSuggestion(kind, in));
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    request.writeTo(new Streams.Out(out));
  }

  @Override
  protected XContentBuilder innerToXContent(XContentBuilder builder, Params params)
      throws IOException {
    return builder.mapContents(request.toJson());
  }

  /** The base class would print a field beside the fields. */
  @Override
  public XContentBuilder toXContent(XContentBuilder builder, Params params) throws IOException {
    return request.hasFields()
        ? builder.mapContents(request.toJsonWith(text, prefix, regex))
        : super.toXContent(builder, params);
  }

  @Override
  protected SuggestionContext build(SearchExecutionContext context) {
    HostRoles.requireFitForSuggesters(node);
    SuggestRequest.OnShard ready =
        request.on(
            new ContextShard(context, node),
            filter -> context.toQuery((QueryBuilder) filter).query());
    SuggestionContext shard =
        new SuggestionContext(new ShardSuggester(request.kind(), ready), context) {};
    new EtfsrSuggestionBuilder(node, request, request.common().withField(ready.mainField()))
        .text(text)
        .prefix(prefix)
        .regex(regex)
        .populateCommonFields(HostFields.mappingOf(context), shard);
    return shard;
  }

  @Override
  protected boolean doEquals(EtfsrSuggestionBuilder other) {
    return request.equals(other.request);
  }

  @Override
  protected int doHashCode() {
    return request.hashCode();
  }

  @Override
  public String getWriteableName() {
    return request.kind().name();
  }
}
