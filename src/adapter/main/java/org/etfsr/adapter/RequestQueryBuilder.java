package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.SetOnce;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.client.internal.Client;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.host.HostStreams;
import org.etfsr.host.QueryRequest;
import org.etfsr.host.RequestOption;
import org.jspecify.annotations.Nullable;

/** A query of the host's that leaves everything to a {@link QueryRequest}. */
abstract class RequestQueryBuilder<B extends RequestQueryBuilder<B, R>, R extends QueryRequest>
    extends HostQueryBuilder<B> {
  final R request;

  /** Set on a stand-in, which gives way to this query once a side search has answered. */
  private @Nullable SetOnce<QueryBuilder> awaited;

  RequestQueryBuilder(R request) {
    this.request = request;
  }

  RequestQueryBuilder(StreamInput in, IOFunction<HostStreams.In, R> reader) throws IOException {
    super(in);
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

  /** One step of rewriting. It returns this query if nothing changes. */
  abstract QueryBuilder rewriteStep(QueryRewriteContext context) throws IOException;

  abstract B carrying(R other);

  @Override
  protected final QueryBuilder doRewrite(QueryRewriteContext context) throws IOException {
    if (awaited != null) {
      return Objects.requireNonNullElse(awaited.get(), this);
    }
    QueryBuilder next = rewriteStep(context);
    return next == this ? super.doRewrite(context) : next;
  }

  /**
   * Has the host run some side searches, and returns a stand-in for the query that they lead to.
   */
  final <T> QueryBuilder after(
      QueryRewriteContext context,
      BiConsumer<Client, ActionListener<T>> searches,
      IOFunction<T, QueryBuilder> next) {
    SetOnce<QueryBuilder> result = new SetOnce<>();
    context.registerAsyncAction(
        (client, done) ->
            searches.accept(
                client,
                ActionListener.wrap(
                    answer -> {
                      result.set(next.apply(answer));
                      done.onResponse(null);
                    },
                    done::onFailure)));
    RequestQueryBuilder<B, R> standIn = carrying(request);
    standIn.awaited = result;
    return standIn;
  }

  static IOFunction<Object, Object> rewriter(QueryRewriteContext context) {
    return query -> ((QueryBuilder) query).rewrite(context);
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
    return request.toQuery(new ContextShard(context, request.node()));
  }

  @Override
  protected boolean doEquals(B other) {
    return request.equals(other.request)
        && Objects.equals(awaited, ((RequestQueryBuilder<B, R>) other).awaited);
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
