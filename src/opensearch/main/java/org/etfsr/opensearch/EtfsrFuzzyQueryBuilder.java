package org.etfsr.opensearch;

import java.io.IOException;
import org.etfsr.host.FuzzyRequest;
import org.etfsr.host.NodeServices;
import org.opensearch.core.common.ParsingException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.xcontent.ObjectParser;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.core.xcontent.XContentParser.Token;
import org.opensearch.index.query.MatchNoneQueryBuilder;
import org.opensearch.index.query.MultiTermQueryBuilder;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryRewriteContext;
import org.opensearch.index.query.QueryShardContext;

/** Carries a {@link FuzzyRequest}. */
final class EtfsrFuzzyQueryBuilder extends RequestQueryBuilder<EtfsrFuzzyQueryBuilder, FuzzyRequest>
    implements MultiTermQueryBuilder {
  private static final String NAME = FuzzyRequest.NAME;
  private static final ObjectParser<EtfsrFuzzyQueryBuilder, Void> PARSER =
      parser(NAME, FuzzyRequest.OPTIONS, FuzzyRequest.VALUE, FuzzyRequest.TERM);

  EtfsrFuzzyQueryBuilder(FuzzyRequest request) {
    super(request);
  }

  EtfsrFuzzyQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(in, wire -> new FuzzyRequest(node, wire));
  }

  /** Reads {@code {"field": "value"}} or {@code {"field": {options}}}. */
  static EtfsrFuzzyQueryBuilder fromXContent(NodeServices node, XContentParser parser)
      throws IOException {
    if (parser.nextToken() != Token.FIELD_NAME) {
      throw new ParsingException(parser.getTokenLocation(), "[" + NAME + "] needs a field name");
    }
    EtfsrFuzzyQueryBuilder query =
        new EtfsrFuzzyQueryBuilder(new FuzzyRequest(node, parser.currentName()));
    if (parser.nextToken() == Token.START_OBJECT) {
      PARSER.parse(parser, query, null);
    } else {
      query.request.value(OptionParser.scalar(parser));
    }
    if (parser.nextToken() == Token.FIELD_NAME) {
      throwParsingExceptionOnMultipleFields(
          NAME, parser.getTokenLocation(), query.fieldName(), parser.currentName());
    }
    query.request.validate();
    return query;
  }

  @Override
  void printOptions(XContentBuilder builder) throws IOException {
    super.printOptions(builder.startObject(fieldName()));
    builder.endObject();
  }

  @Override
  public String fieldName() {
    return request.field();
  }

  @Override
  protected QueryBuilder doRewrite(QueryRewriteContext context) {
    QueryShardContext shard = context.convertToShardContext();
    return shard != null && shard.fieldMapper(fieldName()) == null
        ? new MatchNoneQueryBuilder()
        : this;
  }
}
