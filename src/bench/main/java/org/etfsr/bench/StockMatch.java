package org.etfsr.bench;

import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.edit.Fuzziness;

/** The Lucene queries of Elasticsearch's {@code match} and {@code match_bool_prefix}. */
final class StockMatch {
  private StockMatch() {}

  static Query of(Analyzer analyzer, String text, boolean fuzzy, boolean lastIsPrefix) {
    return of(analyzer, text, fuzzy, lastIsPrefix, Occur.SHOULD);
  }

  static Query of(
      Analyzer analyzer, String text, boolean fuzzy, boolean lastIsPrefix, Occur occur) {
    List<String> words = AnalyzedWords.of(text, analyzer);
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    for (int i = 0; i < words.size(); i++) {
      Term term = new Term(Indices.FIELD, words.get(i));
      if (lastIsPrefix && i == words.size() - 1) {
        query.add(new PrefixQuery(term), occur);
      } else {
        query.add(
            fuzzy
                ? new FuzzyQuery(term, Fuzziness.AUTO.editsFor(words.get(i)))
                : new TermQuery(term),
            occur);
      }
    }
    return query.build();
  }
}
