package org.etfsr.adapter;

import java.io.IOException;
import java.util.function.Predicate;
import org.elasticsearch.common.ParsingException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.MultiTermQueryBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParser.Token;
import org.etfsr.host.FuzzyRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.lucene.request.Tally;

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
  EtfsrFuzzyQueryBuilder carrying(FuzzyRequest other) {
    return new EtfsrFuzzyQueryBuilder(other);
  }

  @Override
  QueryBuilder rewriteStep(QueryRewriteContext context) {
    SideSearch side = request.lacksCounts() ? SideSearch.of(context, request.node()) : null;
    return side == null || !side.isDfs()
        ? this
        : after(
            context,
            new CountingRounds(side, request)::run,
            (Tally all) -> carrying(request.with(all)));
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
  QueryBuilder rewriteByMapping(Predicate<String> isMapped) {
    return isMapped.test(fieldName())
        ? this
        : matchNone("[" + NAME + "] on the unmapped field [" + fieldName() + "]");
  }
}
