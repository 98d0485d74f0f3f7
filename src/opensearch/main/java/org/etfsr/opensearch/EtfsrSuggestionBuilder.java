package org.etfsr.opensearch;

import java.io.IOException;
import org.etfsr.host.NodeServices;
import org.etfsr.host.SuggestRequest;
import org.etfsr.host.SuggesterKind;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.ObjectParser;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.search.suggest.SuggestionBuilder;
import org.opensearch.search.suggest.SuggestionSearchContext.SuggestionContext;

/** Carries a {@link SuggestRequest}. */
final class EtfsrSuggestionBuilder extends SuggestionBuilder<EtfsrSuggestionBuilder> {
  private final SuggestRequest request;

  private EtfsrSuggestionBuilder(SuggestRequest request, SuggestRequest.Common common) {
    super(common.field());
    this.request = request;
    analyzer = common.analyzer();
    size = common.size();
    shardSize = common.shardSize();
  }

  EtfsrSuggestionBuilder(NodeServices node, SuggesterKind<?> kind, StreamInput in)
      throws IOException {
    super(in);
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
          return new EtfsrSuggestionBuilder(request, request.common());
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
  protected SuggestionContext build(QueryShardContext context) {
    SuggestRequest.OnShard ready =
        request.on(
            new ContextShard(context), filter -> context.toQuery((QueryBuilder) filter).query());
    SuggestionContext shard =
        new SuggestionContext(new ShardSuggester(request.kind(), ready), context) {};
    new EtfsrSuggestionBuilder(request, request.common().withField(ready.mainField()))
        .text(text)
        .prefix(prefix)
        .regex(regex)
        .populateCommonFields(context.getMapperService(), shard);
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
