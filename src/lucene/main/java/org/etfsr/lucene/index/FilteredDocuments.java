package org.etfsr.lucene.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermStates;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.request.RequestLimits;
import org.jspecify.annotations.Nullable;

/**
 * The live documents that pass a filter, for the searches that a query or a suggester runs for its
 * own decisions. A nested document also passes if its top-level document does. Not thread-safe.
 */
public final class FilteredDocuments {
  private static final int DOCUMENTS_PER_POLL = 1 << 12;

  /** The request's own searcher would profile what is no clause of the user's. */
  private final IndexSearcher searcher;

  private final @Nullable Query filter;
  private final @Nullable Query roots;
  private final RequestLimits limits;
  private final IdentityHashMap<Query, Weight> weights = new IdentityHashMap<>();
  private final Map<Term, Query> terms = new HashMap<>();
  private int sincePoll;

  /** The roots are the top-level documents of an index that has nested ones. */
  public FilteredDocuments(
      IndexReader reader, @Nullable Query filter, @Nullable Query roots, RequestLimits limits) {
    searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    this.filter = filter;
    this.roots = roots;
    this.limits = limits;
  }

  /**
   * A reader of the documents that a search's whole query shows, which is most often all of them.
   */
  public static IndexReader showing(
      Query visible, IndexReader reader, @Nullable Query roots, RequestLimits limits)
      throws IOException {
    FilteredDocuments documents = new FilteredDocuments(reader, visible, roots, limits);
    Query plain = documents.searcher.rewrite(new ConstantScoreQuery(visible));
    boolean all =
        plain.equals(
            documents.searcher.rewrite(
                new ConstantScoreQuery(roots == null ? Compat.matchAll() : roots)));
    return all ? reader : documents.restrictedReader();
  }

  public IndexReader reader() {
    return searcher.getIndexReader();
  }

  /** Whether some document is deleted, hidden or may fail the filter. */
  boolean leavesAnyOut() {
    return filter != null || reader().leaves().stream().anyMatch(TermVisibility::hasDeletions);
  }

  /** A term's query, which looks the term up once in each segment however often it is counted. */
  Query holding(Term term) {
    return RememberedCounts.remembered(
        terms, term, it -> new TermQuery(it, TermStates.build(searcher, it, false)));
  }

  /** Whether any of them matches a query. */
  public boolean findsAny(Query query) throws IOException {
    return count(query, 1) > 0;
  }

  /** Counts a query's matches up to a limit. The filter runs only on those. */
  int count(Query query, int limit) throws IOException {
    Weight weight = weigh(query);
    int count = 0;
    for (int ord = 0; ord < searcher.getLeafContexts().size() && count < limit; ord++) {
      LeafReaderContext leaf = searcher.getLeafContexts().get(ord);
      Cursor matches = new Cursor(weight, leaf, limit);
      if (matches.advance(0) != NO_MORE_DOCS) {
        IOIntPredicate passes = passing(leaf, matches.docs.cost());
        Bits live = leaf.reader().getLiveDocs();
        for (int doc = matches.advance(0);
            doc != NO_MORE_DOCS;
            doc = matches.advance(TermVisibility.nextShown(live, doc + 1))) {
          if (passes.test(doc) && matches.has(doc) && ++count == limit) {
            break;
          }
        }
      }
    }
    return count;
  }

  /** Runs the whole filter, and gives a reader in which all other documents look deleted. */
  public IndexReader restrictedReader() throws IOException {
    if (filter == null) {
      return reader();
    }
    List<LeafReader> leaves = new ArrayList<>();
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      int maxDoc = leaf.reader().maxDoc();
      FixedBitSet shown = new FixedBitSet(maxDoc);
      Bits live = leaf.reader().getLiveDocs();
      Cursor matches = new Cursor(weightOf(filter), leaf, maxDoc);
      Cursor root = roots == null ? null : new Cursor(weightOf(roots), leaf, maxDoc);
      for (int doc = matches.advance(0), first = 0;
          doc != NO_MORE_DOCS;
          doc = matches.advance(doc + 1)) {
        // A top-level document follows its nested ones.
        while (root != null && root.advance(first) < doc) {
          first = root.advance(first) + 1;
        }
        if ((live == null || live.get(doc)) && matches.has(doc)) {
          shown.set(root != null && root.has(doc) ? first : doc, doc + 1);
        }
      }
      leaves.add(
          shown.cardinality() == maxDoc
              ? leaf.reader()
              : new RestrictedReader(leaf.reader(), shown));
    }
    // It takes no reference to the segments, and so must not be closed.
    return new MultiReader(leaves.toArray(IndexReader[]::new), true);
  }

  private interface IOIntPredicate {
    boolean test(int doc) throws IOException;
  }

  /** A test for documents in ascending order, of which there will be about so many. */
  private IOIntPredicate passing(LeafReaderContext leaf, long tested) throws IOException {
    Bits live = leaf.reader().getLiveDocs();
    IOIntPredicate isLive = doc -> live == null || live.get(doc);
    if (filter == null) {
      return isLive;
    }
    IOIntPredicate passes = passing(filter, leaf, tested);
    return doc -> isLive.test(doc) && passes.test(doc);
  }

  /** Of the clauses of one filter, some may be for a nested document and others for its root. */
  private IOIntPredicate passing(Query query, LeafReaderContext leaf, long tested)
      throws IOException {
    if (roots == null) {
      return new Cursor(weightOf(query), leaf, tested)::has;
    }
    if (query instanceof BooleanQuery bool
        && bool.getMinimumNumberShouldMatch() == 0
        && bool.clauses().stream().map(Compat::occurOf).distinct().count() == 1
        && !bool.clauses().getFirst().isProhibited()) {
      boolean all = bool.clauses().getFirst().isRequired();
      List<IOIntPredicate> parts = new ArrayList<>();
      for (Query part : bool.clauses().stream().map(Compat::queryOf).distinct().toList()) {
        parts.add(passing(part, leaf, tested));
      }
      return doc -> {
        for (IOIntPredicate part : parts) {
          if (part.test(doc) != all) {
            return !all;
          }
        }
        return all;
      };
    }
    Cursor own = new Cursor(weightOf(query), leaf, tested);
    Cursor root = new Cursor(weightOf(roots), leaf, tested);
    Cursor ofRoot = new Cursor(weightOf(query), leaf, tested);
    return doc -> own.has(doc) || ofRoot.has(root.advance(doc));
  }

  private Weight weightOf(Query query) throws IOException {
    Weight weight = weights.get(query);
    if (weight == null) {
      // A filter may hold a script, whose time no step budget bounds.
      limits.requireWatch();
      weight = weigh(query);
      weights.put(query, weight);
    }
    return weight;
  }

  private Weight weigh(Query query) throws IOException {
    return searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
  }

  /** Moves forward through a query's candidates, and confirms only those that it is asked about. */
  private final class Cursor {
    final DocIdSetIterator docs;
    private final @Nullable TwoPhaseIterator confirmation;
    private int confirmed = -1;
    private boolean matches;

    Cursor(Weight weight, LeafReaderContext leaf, long leadCost) throws IOException {
      ScorerSupplier supplier = weight.scorerSupplier(leaf);
      Scorer scorer = supplier == null ? null : supplier.get(leadCost);
      confirmation = scorer == null ? null : scorer.twoPhaseIterator();
      docs =
          confirmation != null
              ? confirmation.approximation()
              : scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
    }

    int advance(int target) throws IOException {
      if (++sincePoll % DOCUMENTS_PER_POLL == 0) {
        limits.check();
      }
      return docs.docID() >= target ? docs.docID() : docs.advance(target);
    }

    boolean has(int doc) throws IOException {
      if (doc == NO_MORE_DOCS || advance(doc) != doc) {
        return false;
      }
      if (confirmation != null && confirmed != doc) {
        limits.check();
        confirmed = doc;
        matches = confirmation.matches();
      }
      return confirmation == null || matches;
    }
  }

  /** Hides documents as document-level security does; see {@link TermVisibility#isRestricted}. */
  private static final class RestrictedReader extends FilterLeafReader {
    private final FixedBitSet shown;
    private final int numDocs;

    RestrictedReader(LeafReader reader, FixedBitSet shown) {
      super(reader);
      this.shown = shown;
      numDocs = shown.cardinality();
    }

    @Override
    public Bits getLiveDocs() {
      return shown;
    }

    @Override
    public int numDocs() {
      return numDocs;
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
