package org.etfsr.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.etfsr.Internal;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.walk.LexiconSearch;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WalkOptions;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms near an input in all segments of one field. It searches a segment's compiled
 * automaton if the {@link AutomatonCache} has one, and its term dictionary otherwise.
 */
@Internal
public final class FieldSearch {
  /** Terms that just miss the limit on one shard may make it on all, so they are reported too. */
  private static final int RUNNERS_UP = 32;

  /** Where expansions came from, and by which path. Profiles show it. */
  record Origin(Object readerId, int compiled, int segments, LongConsumer heapCheck) {
    @Override
    public String toString() {
      return "compiled " + compiled + " of " + segments + " segments";
    }
  }

  /** The leaf is null for terms that came without a reader, as those of other shards do. */
  record Segment(
      @Nullable LeafReaderContext leaf, Terms terms, @Nullable CountedLexicon lexicon, Memo memo) {}

  final List<Segment> segments = new ArrayList<>();
  private final Object readerId;
  private final String field;
  private final OtherShards shards;

  /** The terms that other shards hold, which are searched as one more segment. */
  private final @Nullable Terms elsewhere;

  private final StepBudget steps;
  private final LongConsumer heapCheck;
  private final RequestLimits limits;
  private long reportedSteps;
  private int compiled;
  private boolean restricted;

  public FieldSearch(IndexReader reader, String field, AutomatonCache cache, long maxSteps)
      throws IOException {
    this(reader, field, cache, maxSteps, false, OtherShards.NONE);
  }

  /** A lone walk is about as quick as keeping its result, so only some searches remember. */
  FieldSearch(
      IndexReader reader,
      String field,
      AutomatonCache cache,
      long maxSteps,
      boolean remembers,
      OtherShards shards)
      throws IOException {
    this.field = field;
    this.shards = shards;
    readerId = reader.getContext().id();
    heapCheck = cache.heapCheck;
    limits = cache.limits();
    // A request may have many words that each end before their first poll.
    limits.check();
    for (LeafReaderContext leaf : reader.leaves()) {
      // The request's reader is asked first: field-level security hides a field in a wrapper that
      // shares the segment's cache key.
      Terms terms = leaf.reader().terms(field);
      if (terms != null) {
        CountedLexicon lexicon = cache.get(leaf.reader(), field, terms.size());
        compiled += lexicon == null ? 0 : 1;
        restricted |= TermVisibility.isRestricted(leaf.reader());
        Memo memo = remembers && lexicon != null ? cache.memo(leaf.reader(), field) : Memo.NONE;
        segments.add(new Segment(leaf, terms, lexicon, memo));
      }
    }
    elsewhere = shards.terms(field);
    if (elsewhere != null) {
      segments.add(new Segment(null, elsewhere, null, Memo.NONE));
    }
    steps =
        segments.isEmpty()
            ? new StepBudget(maxSteps, () -> {})
            : steps(segments.getFirst().terms, maxSteps, this::poll);
  }

  /** Over one segment's terms alone, on the direct path. */
  FieldSearch(Terms terms, String field, RequestLimits limits, long maxSteps) {
    this.field = field;
    shards = OtherShards.NONE;
    elsewhere = null;
    this.limits = limits;
    readerId = terms;
    heapCheck = bytes -> {};
    segments.add(new Segment(null, terms, null, Memo.NONE));
    steps = steps(terms, maxSteps, this::poll);
  }

  /**
   * Lucene and Elasticsearch both enforce timeouts and cancellation in a reader wrapper that checks
   * whenever terms are opened. Opening them is therefore the one poll that works under both.
   */
  static StepBudget steps(Terms terms, long maxSteps) {
    return steps(terms, maxSteps, () -> {});
  }

  private static StepBudget steps(Terms terms, long maxSteps, Runnable alsoPolled) {
    return new StepBudget(
        maxSteps,
        () -> {
          alsoPolled.run();
          try {
            terms.iterator();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private void poll() {
    long unreported = steps.spentInWholePolls() - reportedSteps;
    reportedSteps += unreported;
    limits.spend(unreported);
    // Sorting and merging the terms so far takes large arrays, between two checks.
    heapCheck.accept(steps.spentOnWords());
  }

  /** Whether the reader hides documents, whose terms no query may then name. */
  boolean isRestricted() {
    return restricted;
  }

  /** Throws if the heap has no room for so many more bytes. It holds on to no reader. */
  public LongConsumer heapCheck() {
    return heapCheck;
  }

  public StepBudget steps() {
    return steps;
  }

  /** The term itself, or null if the reader does not show it. */
  public @Nullable Expansion exact(String word) throws IOException {
    BytesRef term = new BytesRef(word);
    int docFreq = 0;
    long leaves = 0;
    boolean shown = !restricted;
    for (Segment segment : segments) {
      int count;
      if (segment.lexicon != null && shown) {
        count = segment.lexicon.count(term);
      } else {
        TermsEnum iterator = segment.terms.iterator();
        count = iterator.seekExact(term) ? iterator.docFreq() : 0;
        shown = shown || (count > 0 && shows(segment, iterator));
      }
      docFreq += count;
      leaves |= count == 0 || segment.leaf == null ? 0 : 1L << segment.leaf.ord;
    }
    return shown && docFreq > 0 ? new Expansion(term, 0, 0, docFreq, leaves, 1, "") : null;
  }

  private boolean shows(Segment segment, TermsEnum term) throws IOException {
    return !restricted || TermVisibility.hasLiveDocument(segment.leaf, term, steps::poll);
  }

  /** Whether at least this many distinct terms start with the prefix. */
  public boolean hasCompletions(String start, int count) throws IOException {
    BytesRef prefix = new BytesRef(start);
    Set<BytesRef> seen = new HashSet<>();
    for (Segment segment : segments) {
      TermsEnum terms = segment.terms.iterator();
      BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
        steps.take(1);
        if (shows(segment, terms) && seen.add(BytesRef.deepCopyOf(term))) {
          report(term);
          if (seen.size() == count) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tells the other shards of a term that the clause may match, if they are listening. */
  void report(BytesRef term) throws IOException {
    shards.report(field, term);
  }

  boolean isHeldElsewhere(String word) throws IOException {
    return elsewhere != null && elsewhere.iterator().seekExact(new BytesRef(word));
  }

  public boolean hasPositions() {
    return segments.stream().allMatch(it -> it.leaf == null || it.terms.hasPositions());
  }

  Origin origin() {
    return new Origin(readerId, compiled, segments.size() - (elsewhere == null ? 0 : 1), heapCheck);
  }

  /** Null if the segment lacks the field. */
  @Nullable Segment segmentOf(LeafReaderContext leaf) {
    for (int i = Math.min(leaf.ord, segments.size() - 1); i >= 0; i--) {
      if (segments.get(i).leaf == leaf) {
        return segments.get(i);
      }
    }
    return null;
  }

  /** Where to keep what depends on no segment: with the largest, which lives longest. */
  Memo lastingMemo() {
    Memo lasting = Memo.NONE;
    int most = 0;
    for (Segment segment : segments) {
      if (segment.memo.isOn() && segment.leaf != null && segment.leaf.reader().maxDoc() > most) {
        most = segment.leaf.reader().maxDoc();
        lasting = segment.memo;
      }
    }
    return lasting;
  }

  /**
   * Names the segments and their places, for a key to what depends on them all. It is null unless
   * all are compiled and the reader hides nothing but deletions.
   */
  @Nullable List<Long> segmentIds() {
    List<Long> ids = new ArrayList<>();
    for (Segment segment : segments) {
      if (restricted || !segment.memo.isOn() || segment.leaf == null) {
        return null;
      }
      ids.addAll(List.of((long) segment.leaf.ord, segment.memo.id));
    }
    return ids;
  }

  /** The best terms over all segments, in term order. */
  public List<Expansion> expand(SearchInput needle) throws IOException {
    List<Expansion> best = best(needle);
    if (shards.areListening() && needle.isSpeltOut() && best.size() == needle.options().limit()) {
      // The second walk must not fail a word that a search without a report could afford.
      steps.renew();
      WalkOptions wider = needle.options().withLimit(best.size() + RUNNERS_UP);
      for (Expansion term :
          best(new SearchInput(needle.text(), wider, false, needle.takesPaidSequences()))) {
        report(term.term());
      }
      steps.renew();
    }
    return best;
  }

  private List<Expansion> best(SearchInput needle) throws IOException {
    for (int budget = needle.firstBudget(); ; budget++) {
      BestTerms best = new BestTerms(needle, steps, restricted);
      for (Segment segment : segments) {
        MatchingTerms matches = open(segment, needle, budget);
        if (matches != null) {
          best.add(segment.leaf, matches);
        }
      }
      List<Expansion> expansions = best.select();
      if (needle.isLastPass(budget, expansions.size())) {
        return expansions;
      }
    }
  }

  private @Nullable MatchingTerms open(Segment segment, SearchInput needle, int budget)
      throws IOException {
    if (segment.lexicon == null || !LexiconSearch.supports(needle, budget)) {
      return MatchingTerms.walking(segment.terms, needle, budget, steps);
    }
    CountedLexicon lexicon = segment.lexicon;
    if (segment.memo.isOn() && needle.isSpeltOut()) {
      CompiledTerms.Found found =
          segment.memo.worked(
              Walk.of(needle, budget, 0),
              steps,
              () -> CompiledTerms.Found.by(needle, budget, lexicon, steps),
              CompiledTerms.Found::bytes);
      return open(segment.terms, lexicon, needle, found.hits(), found.docFreqs());
    }
    return open(
        segment.terms,
        lexicon,
        needle,
        LexiconSearch.find(lexicon.lexicon(), needle, budget, steps),
        null);
  }

  private @Nullable MatchingTerms open(
      Terms terms,
      CountedLexicon lexicon,
      SearchInput needle,
      List<WordHit> hits,
      int @Nullable [] docFreqs)
      throws IOException {
    if (hits.isEmpty()) {
      return null;
    }
    return needle.options().prefix()
        ? new ListedPrefixes(terms.iterator(), hits, steps)
        : new CompiledTerms(terms, lexicon, hits, docFreqs);
  }
}
