package org.etfsr.cli.replay;

import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.cli.documents.Document;
import org.etfsr.edit.Fuzziness;

/** How the words of a search combine. */
enum QueryForm {
  /** As in {@code match}. */
  ANY_WORD,
  /** As in {@code match} with {@code operator: and}. */
  ALL_WORDS,
  /** As in {@code match_bool_prefix} with {@code operator: and}. */
  TYPING;

  Query exact(List<String> words) {
    return stock(words, Fuzziness.of(0));
  }

  /** Builds the query that Elasticsearch does, which allows no typo in an unfinished word. */
  Query stock(List<String> words, Fuzziness fuzziness) {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    for (int i = 0; i < words.size(); i++) {
      Term term = new Term(Document.TEXT, words.get(i));
      int edits = fuzziness.editsFor(words.get(i));
      Query word = edits == 0 ? new TermQuery(term) : new FuzzyQuery(term, edits);
      query.add(
          this == TYPING && i == words.size() - 1 ? new PrefixQuery(term) : word,
          this == ANY_WORD ? Occur.SHOULD : Occur.MUST);
    }
    return query.build();
  }
}
