package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.SetOnce;
import org.elasticsearch.ElasticsearchException;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.client.internal.Client;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.search.SearchService;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.jspecify.annotations.Nullable;

/** What etfsr's queries share: their JSON, their bytes, and the wait for side searches. */
abstract class RequestQueryBuilder<B extends RequestQueryBuilder<B>> extends HostQueryBuilder<B> {
  final NodeServices node;
  final WireHeader header;

  /** Set on a stand-in, which gives way to this query once a side search has answered. */
  private @Nullable SetOnce<QueryBuilder> awaited;

  RequestQueryBuilder(NodeServices node, WireHeader header) {
    this.node = node;
    this.header = header;
  }

  /** Reads {@code boost} and {@code _name}, which come before the body. */
  RequestQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(in);
    this.node = node;
    header = new WireHeader(node);
  }

  /** A parser of a query's options, {@code boost} and {@code _name}. */
  static <B extends RequestQueryBuilder<B>> ObjectParser<B, Void> parser(
      String name, Map<String, RequestOption<B>> options, String... oneRequired) {
    ObjectParser<B, Void> parser = RequestOption.parser(name, options);
    parser.declareRequiredFieldSet(oneRequired);
    parser.declareFloat(B::boost, BOOST_FIELD);
    parser.declareField(
        (query, it) -> query.queryName(it),
        in -> RequestOption.readScalar(in),
        NAME_FIELD,
        ObjectParser.ValueType.VALUE);
    return parser;
  }

  static QueryBuilder parseInner(XContentParser parser) throws IOException {
    return parseInnerQueryBuilder(parser);
  }

  /** One step of rewriting. It returns this query if nothing changes. */
  abstract QueryBuilder rewriteStep(QueryRewriteContext context) throws IOException;

  /** It lacks {@code boost} and {@code _name}, which the host passes on after each rewrite. */
  abstract B copy();

  /** The options as JSON, in the order in which they are printed. */
  abstract Map<String, Object> toJson();

  /** Writes all but {@code boost} and {@code _name}. The percolator stores these bytes. */
  abstract void writeBody(StreamOutput out) throws IOException;

  public final NodeServices node() {
    return node;
  }

  static void requireExpensiveQueries(String query, SearchExecutionContext context) {
    if (!context.allowExpensiveQueries()) {
      throw new ElasticsearchException(
          "[{}] queries cannot be executed when '{}' is set to false.",
          query,
          SearchService.ALLOW_EXPENSIVE_QUERIES.getKey());
    }
  }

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
    RequestQueryBuilder<B> standIn = copy();
    standIn.awaited = result;
    return standIn;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    writeBody(out);
  }

  @Override
  protected void doXContent(XContentBuilder builder, Params params) throws IOException {
    printOptions(builder.startObject(getName()));
    builder.endObject();
  }

  void printOptions(XContentBuilder builder) throws IOException {
    boostAndQueryNameToXContent(builder.mapContents(toJson()));
  }

  @Override
  protected boolean doEquals(B other) {
    return toJson().equals(other.toJson())
        && Objects.equals(awaited, ((RequestQueryBuilder<B>) other).awaited);
  }

  @Override
  protected int doHashCode() {
    return toJson().hashCode();
  }
}
