package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.edit.Fuzziness;

/** The Lucene queries of Elasticsearch's {@code match} and {@code match_bool_prefix}. */
final class StockMatch {
  private StockMatch() {}

  static Query of(Analyzer analyzer, String text, boolean fuzzy, boolean lastIsPrefix)
      throws IOException {
    List<String> words = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream(Indices.FIELD, text)) {
      CharTermAttribute word = stream.addAttribute(CharTermAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        words.add(word.toString());
      }
      stream.end();
    }
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (int i = 0; i < words.size(); i++) {
      Term term = new Term(Indices.FIELD, words.get(i));
      if (lastIsPrefix && i == words.size() - 1) {
        any.add(new PrefixQuery(term), Occur.SHOULD);
      } else {
        any.add(
            fuzzy
                ? new FuzzyQuery(term, Fuzziness.AUTO.editsFor(words.get(i)))
                : new TermQuery(term),
            Occur.SHOULD);
      }
    }
    return any.build();
  }
}
