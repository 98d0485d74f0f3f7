package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;
import org.etfsr.lucene.CompatRewrite;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.Expansion;
import org.etfsr.lucene.index.FieldSearch;
import org.etfsr.lucene.index.ListedTerms;
import org.jspecify.annotations.Nullable;

/**
 * The rewritten query for one word, which holds the terms that the word expanded to. It counts as
 * one clause, and gives a document the score of its best term.
 */
@Internal
public final class ExpandedQuery extends MultiTermQuery {
  /** It scores itself. It is a {@link MultiTermQuery} for highlighters, which list its terms. */
  private static final RewriteMethod NO_REWRITE =
      new CompatRewrite() {
        @Override
        public Query rewrite(IndexSearcher searcher, MultiTermQuery query) {
          return query;
        }
      };

  private static final int WORTH_A_HEAP_CHECK = 16;

  final Term word;

  final BlendedStatistics.Scope scope;

  final Scoring scoring;
  public final List<Expansion> expansions;

  /** No part of the query's identity. */
  private final FieldSearch.Origin origin;

  ExpandedQuery(
      Term word,
      BlendedStatistics.Scope scope,
      List<Expansion> expansions,
      Scoring scoring,
      FieldSearch.Origin origin) {
    super(word.field(), NO_REWRITE);
    this.word = word;
    this.scope = scope;
    this.expansions = expansions;
    this.scoring = scoring;
    this.origin = origin;
  }

  /** Whether the query cache may hold it, which it does without accounting for the terms. */
  boolean isSmall() {
    return expansions.size() <= EtfsrFuzzyQuery.DEFAULT_MAX_EXPANSIONS;
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    return new BoostedTermsEnum(
        new ListedTerms(terms.iterator(), Expansion.hits(expansions)), Integer.MAX_VALUE);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    // A rewritten query may be run on another reader than the one that it was rewritten for.
    boolean sameReader = origin.readerId() == searcher.getTopReaderContext().id();
    List<List<SegmentTerm>> byLeaf = new ArrayList<>();
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      byLeaf.add(SegmentTerm.lookUp(leaf, word.field(), expansions, sameReader));
      checkHeap(byLeaf.getLast().size());
    }
    return new ExpandedWeight(this, byLeaf, searcher, scoreMode, boost);
  }

  /** The clause limit does not bound what a request's words hold together, so the heap is asked. */
  void checkHeap(int newlyHeld) {
    if (newlyHeld >= WORTH_A_HEAP_CHECK) {
      origin.heapCheck().accept(0);
    }
  }

  /** Terms given to {@code consumeTerms} would each count against the clause limit. */
  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(word.field())) {
      visitor.consumeTermsMatching(this, word.field(), () -> RunAutomata.ofTerms(terms().stream()));
    }
  }

  public List<BytesRef> terms() {
    return expansions.stream().map(Expansion::term).toList();
  }

  @Override
  public String toString(String defaultField) {
    return expansions.stream()
        .sorted(Expansion.BEST_FIRST)
        .map(expansion -> expansion.term().utf8ToString() + "~" + expansion.edits())
        .collect(
            Collectors.joining(
                " | ",
                (word.field().equals(defaultField) ? "(" : word.field() + ":("),
                "; " + origin + ")"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ExpandedQuery that
        && word.equals(that.word)
        && scope.fields().equals(that.scope.fields())
        && scoring == that.scoring
        && expansions.size() == that.expansions.size())) {
      return false;
    }
    for (int i = 0; i < expansions.size(); i++) {
      Expansion mine = expansions.get(i);
      Expansion theirs = that.expansions.get(i);
      if (mine.tier() != theirs.tier()
          || mine.weight() != theirs.weight()
          || !mine.term().bytesEquals(theirs.term())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return 31 * (classHash() + word.hashCode()) + expansions.size();
  }
}
