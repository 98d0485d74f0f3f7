package org.etfsr.lucene.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.StringHelper;
import org.etfsr.Internal;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.request.Answer;
import org.etfsr.lucene.request.Question;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.request.SharedCounts;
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
  /** Terms that just miss the limit on one shard may make it on all, so they are shared too. */
  private static final int RUNNERS_UP = 32;

  /** Where expansions came from, and by which path. Profiles show it. */
  public record Origin(Object readerId, int compiled, int segments, LongConsumer heapCheck) {
    @Override
    public String toString() {
      return "compiled " + compiled + " of " + segments + " segments";
    }
  }

  /** The leaf is null for terms that came without a reader. */
  record Segment(@Nullable LeafReaderContext leaf, Terms terms, @Nullable CountedLexicon lexicon) {}

  final List<Segment> segments = new ArrayList<>();
  private final Object readerId;
  private final String field;
  private final SharedCounts shared;

  private final StepBudget steps;
  private final LongConsumer heapCheck;
  private final RequestLimits limits;
  private long reportedSteps;
  private int compiled;
  private boolean restricted;

  public FieldSearch(IndexReader reader, String field, AutomatonCache cache, long maxSteps)
      throws IOException {
    this(reader, field, cache, maxSteps, SharedCounts.NONE);
  }

  public FieldSearch(
      IndexReader reader, String field, AutomatonCache cache, long maxSteps, SharedCounts shared)
      throws IOException {
    this.field = field;
    this.shared = shared;
    readerId = reader.getContext().id();
    heapCheck = cache.heapCheck();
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
        segments.add(new Segment(leaf, terms, lexicon));
      }
    }

    steps =
        segments.isEmpty()
            ? new StepBudget(maxSteps, () -> {})
            : steps(segments.getFirst().terms, maxSteps);
  }

  /** Over one segment's terms alone, on the direct path. */
  public FieldSearch(Terms terms, String field, RequestLimits limits, long maxSteps) {
    this.field = field;
    shared = SharedCounts.NONE;
    this.limits = limits;
    readerId = terms;
    heapCheck = bytes -> {};
    segments.add(new Segment(null, terms, null));
    steps = steps(terms, maxSteps);
  }

  /**
   * Lucene and Elasticsearch both enforce timeouts and cancellation in a reader wrapper that checks
   * whenever terms are opened. Opening them is therefore the one poll that works under both.
   */
  private StepBudget steps(Terms terms, long maxSteps) {
    return new StepBudget(
        maxSteps,
        () -> {
          poll();
          try {
            terms.iterator();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private void poll() {
    long unreported = steps.spent() - reportedSteps;
    reportedSteps += unreported;
    limits.spend(unreported);
    // Sorting and merging the terms so far takes large arrays, between two checks.
    heapCheck.accept(steps.spentOnWords());
  }

  /** Whether the reader hides documents, whose terms no query may then name. */
  public boolean isRestricted() {
    return restricted;
  }

  /** Throws if the heap has no room for so many more bytes. It holds on to no reader. */
  public LongConsumer heapCheck() {
    return heapCheck;
  }

  public StepBudget steps() {
    return steps;
  }

  boolean isShared() {
    return shared.isShared();
  }

  String field() {
    return field;
  }

  /** The term itself, or null if the reader does not show it. */
  public @Nullable Expansion exact(String word) throws IOException {
    if (!shared.isShared()) {
      return exactHere(word);
    }
    IOSupplier<List<Expansion>> own = () -> Stream.ofNullable(exactHere(word)).toList();
    List<Expansion> found = ofAllShards("exact", word, own);
    return found.isEmpty() ? null : found.getFirst();
  }

  /** The terms that a search gives on any shard, in term order, with their frequencies on all. */
  public List<Expansion> ofAllShards(String kind, String sought, IOSupplier<List<Expansion>> own)
      throws IOException {
    if (!shared.isShared()) {
      return own.get();
    }
    Question question = new Question(field, kind, List.of(sought), 0);
    return shared
        .ask(question, () -> Answer.of(own.get().stream().map(Expansion::toCandidate).toList()))
        .words()
        .stream()
        .map(Expansion::ofAllShards)
        .sorted(Comparator.comparing(Expansion::term))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private @Nullable Expansion exactHere(String word) throws IOException {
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
    return ofAllShards(
                "completions " + count, start, () -> firstCompletions(new BytesRef(start), count))
            .size()
        >= count;
  }

  private List<Expansion> firstCompletions(BytesRef prefix, int count) throws IOException {
    Set<BytesRef> seen = new HashSet<>();
    forEachCompletion(
        prefix,
        (segment, terms) -> {
          if (shows(segment, terms)) {
            seen.add(BytesRef.deepCopyOf(terms.term()));
          }
          return seen.size() < count;
        });
    return seen.stream().map(it -> new Expansion(it, 0, 0, 1, 0, 1, "")).toList();
  }

  /** Is shown a term of a segment, and returns whether to go on. */
  public interface TermVisitor {
    boolean visit(Segment segment, TermsEnum term) throws IOException;
  }

  /** Goes through the terms that start with a prefix, one segment after the other. */
  public void forEachCompletion(BytesRef prefix, TermVisitor visitor) throws IOException {
    for (Segment segment : segments) {
      TermsEnum terms = segment.terms.iterator();
      BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
        steps.take(1);
        if (!visitor.visit(segment, terms)) {
          return;
        }
      }
    }
  }

  /** The sum of the document frequencies of all terms in some fields. */
  static Answer postings(List<FieldSearch> fields) throws IOException {
    long sum = 0;
    for (FieldSearch field : fields) {
      for (Segment segment : field.segments) {
        sum += segment.terms.getSumDocFreq();
      }
    }
    return Answer.of(sum);
  }

  public boolean hasPositions() {
    return segments.stream().allMatch(it -> it.terms.hasPositions());
  }

  public Origin origin() {
    return new Origin(readerId, compiled, segments.size(), heapCheck);
  }

  /** The best terms over all segments, in term order. */
  public List<Expansion> expand(SearchInput needle) throws IOException {
    if (!shared.isShared() || !needle.isSpeltOut()) {
      return best(needle);
    }
    WalkOptions options = needle.options();
    WalkOptions wider =
        options.withLimit((int) Math.min(Integer.MAX_VALUE, (long) options.limit() + RUNNERS_UP));
    List<Expansion> all =
        ofAllShards(
            options + (needle.takesPaidSequences() ? " all rules" : ""),
            needle.text(),
            () -> best(new SearchInput(needle.text(), wider, false, needle.takesPaidSequences())));
    return BestTerms.among(all, needle);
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
    List<WordHit> hits = LexiconSearch.find(segment.lexicon.lexicon(), needle, budget, steps);
    if (hits.isEmpty()) {
      return null;
    }
    return needle.options().prefix()
        ? new ListedPrefixes(segment.terms.iterator(), hits, steps)
        : new CompiledTerms(segment.terms, segment.lexicon, hits);
  }
}
