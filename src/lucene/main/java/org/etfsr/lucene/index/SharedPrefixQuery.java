package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSet;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.DocIdSetBuilder;
import org.apache.lucene.util.StringHelper;
import org.etfsr.lucene.CompatRewrite;
import org.etfsr.lucene.CompatWeight;
import org.etfsr.lucene.WrapperQuery;
import org.jspecify.annotations.Nullable;

/**
 * A prefix whose documents are gathered once for a segment, however often one request uses it: to
 * see whether the text finds anything, to score it, and to reward it for being as typed.
 */
public final class SharedPrefixQuery extends PrefixQuery {
  private static final RewriteMethod GATHERED =
      new CompatRewrite() {
        @Override
        public Query rewrite(IndexSearcher searcher, MultiTermQuery query) {
          return new Gathered((SharedPrefixQuery) query);
        }
      };

  /** By the segment's reader, since a highlighter runs the query on readers of its own. */
  private final Map<LeafReader, DocIdSet> gathered =
      Collections.synchronizedMap(new WeakHashMap<>());

  public SharedPrefixQuery(Term prefix) {
    super(prefix, GATHERED);
  }

  private DocIdSet documents(LeafReader reader) throws IOException {
    DocIdSet known = gathered.get(reader);
    if (known == null) {
      Terms terms = Terms.getTerms(reader, field);
      DocIdSetBuilder docs = new DocIdSetBuilder(reader.maxDoc());
      TermsEnum matches = terms.iterator();
      PostingsEnum postings = null;
      BytesRef start = getPrefix().bytes();
      BytesRef term = matches.seekCeil(start) == TermsEnum.SeekStatus.END ? null : matches.term();
      for (; term != null && StringHelper.startsWith(term, start); term = matches.next()) {
        postings = matches.postings(postings, PostingsEnum.NONE);
        docs.add(postings);
      }
      known = docs.build();
      gathered.put(reader, known);
    }
    return known;
  }

  private static final class Gathered extends WrapperQuery {
    private final SharedPrefixQuery prefix;

    Gathered(SharedPrefixQuery prefix) {
      super(prefix, null);
      this.prefix = prefix;
    }

    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
      return new CompatWeight(this) {
        @Override
        public ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
          return constantScorer(prefix.documents(leaf.reader()).iterator(), boost, scoreMode);
        }

        @Override
        public Explanation explain(LeafReaderContext leaf, int doc) throws IOException {
          return prefix.documents(leaf.reader()).iterator().advance(doc) == doc
              ? Explanation.match(boost, prefix.toString())
              : Explanation.noMatch("no term starts with " + prefix.getPrefix());
        }

        @Override
        public @Nullable Matches matches(LeafReaderContext leaf, int doc) throws IOException {
          return searcher
              .createWeight(
                  CompatRewrite.apply(CONSTANT_SCORE_REWRITE, searcher, prefix),
                  ScoreMode.COMPLETE_NO_SCORES,
                  1)
              .matches(leaf, doc);
        }

        /** The cache would hold the gathered documents without accounting for them. */
        @Override
        public boolean isCacheable(LeafReaderContext leaf) {
          return false;
        }
      };
    }
  }
}
