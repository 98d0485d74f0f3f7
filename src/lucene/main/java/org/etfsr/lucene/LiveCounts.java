package org.etfsr.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.Internal;
import org.etfsr.reading.IndexCounts;
import org.etfsr.reading.IndexCounts.Company;
import org.etfsr.reading.MergedCounts;
import org.etfsr.reading.TypoPolicy;
import org.jspecify.annotations.Nullable;

/**
 * One request's counts of the words in some fields, in which only the live documents that pass a
 * filter exist. It remembers what it has looked up and counted. Not thread-safe.
 */
@Internal
public abstract sealed class LiveCounts implements IndexCounts permits LiveField {
  /** The documents examined for a pair, shared out among the segments. */
  private static final int SAMPLE = 512;

  /** The documents that a suggester counts for a whole text. */
  private static final int MAX_HITS = 1000;

  private static final int LEAST_SEGMENT_SAMPLE = 16;

  /** A boost of 0 must not make a cost endless. */
  private static final double MAX_BOOST_RATIO = 1000;

  /** A field's terms, with those that the request has met. */
  record Field(FieldSearch search, float boost, Map<String, Expansion> met) {}

  final Map<String, Field> fields = new LinkedHashMap<>();
  private final List<LiveSegment> segments = new ArrayList<>();
  final TypoPolicy policy;
  final boolean suggesting;
  private final boolean filtered;
  private final OtherShards shards;
  private final Map<String, Long> counts = new HashMap<>();
  private final Map<Pair, Company> pairs = new HashMap<>();
  private final Map<Set<String>, Long> hits = new HashMap<>();
  private final int maxDoc;

  /** Whether any document is deleted or filtered out. */
  boolean hides;

  private long documents;
  private double words;

  LiveCounts(
      IndexSearcher searcher,
      Map<String, Float> boosts,
      @Nullable Query filter,
      TypoPolicy policy,
      AutomatonCache cache,
      boolean suggesting,
      OtherShards shards)
      throws IOException {
    this.shards = shards;
    this.policy = policy;
    this.suggesting = suggesting;
    filtered = filter != null;
    maxDoc = searcher.getIndexReader().maxDoc();
    Set<String> names = new TreeSet<>(boosts.keySet());
    for (String name : names) {
      fields.put(
          name,
          new Field(
              new FieldSearch(
                  searcher.getIndexReader(), name, cache, policy.walk().maxSteps(), true, shards),
              boosts.getOrDefault(name, 1f),
              new HashMap<>()));
    }
    List<FixedBitSet> matches =
        filter == null
            ? null
            : FilterBits.of(suggesting ? searcher : ProbeSearch.beside(searcher), filter);
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      LeafReader reader = leaf.reader();
      int visible =
          matches != null
              ? matches.get(leaf.ord).cardinality()
              : suggesting ? TermVisibility.documents(reader) : reader.maxDoc();
      documents += visible;
      List<FieldSearch.Segment> present = new ArrayList<>();
      for (Field field : fields.values()) {
        FieldSearch.Segment segment = field.search.segmentOf(leaf);
        if (segment != null) {
          present.add(segment);
          // Hidden documents are taken to be as long as the others.
          words +=
              (double) segment.terms().getSumDocFreq() * visible / Math.max(1, reader.maxDoc());
        }
      }
      if (!present.isEmpty()) {
        Bits shown =
            matches == null || visible == reader.maxDoc()
                ? reader.getLiveDocs()
                : matches.get(leaf.ord);
        hides |= shown != null;
        segments.add(new LiveSegment(present, reader.maxDoc(), shown));
      }
    }
    // The filter may hide documents on other shards, even if it passes all of these.
    hides |= filtered && !shards.equals(OtherShards.NONE);
    documents = total("documents", "", documents);
    words = (double) total("words", "", Math.round(words));
  }

  /** Adds the other shards' counts of the same thing in the same fields, if they are known. */
  private long total(String kind, Object counted, long own) throws IOException {
    return shards.equals(OtherShards.NONE)
        ? own
        : shards.total(List.of(fields.keySet(), filtered, kind, counted), own);
  }

  /** See {@link OtherShards#areListening}. */
  public boolean isReported() {
    return shards.areListening();
  }

  Field field(String name) {
    return Objects.requireNonNull(fields.get(name));
  }

  /** A word that was counted or found before, as one field holds it. */
  public @Nullable Expansion met(String field, String word) {
    return field(field).met.get(word);
  }

  @Override
  public long documents() {
    return documents;
  }

  /** A suggester's counts are added to those of other shards. */
  @Override
  public boolean isPartial() {
    return suggesting;
  }

  @Override
  public long words() {
    return Math.round(words);
  }

  @Override
  public long count(String word) {
    Long count = counts.get(word);
    if (count == null) {
      try {
        count = lookUp(word);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      counts.put(word, count);
    }
    return count;
  }

  private long lookUp(String word) throws IOException {
    long docFreq = 0;
    for (Field field : fields.values()) {
      Expansion term = field.met.get(word);
      if (term == null) {
        term = field.search.exact(word);
        if (term == null) {
          continue;
        }
        field.met.put(word, term);
      }
      docFreq += term.docFreq();
      field.search.report(term.term());
    }
    if (docFreq == 0 || (!hides && (!suggesting || fields.size() == 1))) {
      return docFreq;
    }
    long visible = countAll(Set.of(word), suggesting || filtered ? Integer.MAX_VALUE : 1);
    if (suggesting) {
      return visible;
    }
    // A query's filter judges its words, but does not take them out of it.
    if (filtered) {
      return Math.max(1, total("count", word, visible));
    }
    return visible > 0 || isHeldElsewhere(word) ? docFreq : 0;
  }

  private boolean isHeldElsewhere(String word) throws IOException {
    for (Field field : fields.values()) {
      if (field.search.isHeldElsewhere(word)) {
        return true;
      }
    }
    return false;
  }

  private long countAll(Set<String> all, int limit) throws IOException {
    long count = 0;
    for (LiveSegment segment : segments) {
      count += count < limit ? segment.count(all, limit) : 0;
    }
    return count;
  }

  @Override
  public long hits(Set<String> all) {
    return remembered(
        hits,
        all,
        () -> total("hits", new TreeSet<>(all), countAll(all, suggesting ? MAX_HITS : 1)));
  }

  @Override
  public Company company(Pair pair) {
    return remembered(pairs, pair, () -> sampled(pair));
  }

  /** The documents that hold all of the words, or a sample of so many. */
  public ContextDocs context(Collection<String> all, int sample) throws IOException {
    return new ContextDocs(segments, all, sample);
  }

  /** What a counted word costs for being only in fields of a lower boost. */
  public float handicap(String word) {
    if (fields.size() == 1) {
      return 0;
    }
    float top = 0;
    float own = 0;
    for (Field field : fields.values()) {
      top = Math.max(top, field.boost);
      own = field.met.containsKey(word) ? Math.max(own, field.boost) : own;
    }
    return own == top
        ? 0
        : (float) (policy.frequencyWeight() * Math.log(Math.min(MAX_BOOST_RATIO, top / own)));
  }

  private Company sampled(Pair pair) throws IOException {
    Company sum = Company.NONE;
    for (LiveSegment segment : segments) {
      int share = (int) Math.max(LEAST_SEGMENT_SAMPLE, (long) SAMPLE * segment.maxDoc / maxDoc);
      sum = sum.plus(segment.company(pair, share));
    }
    return new Company(
        total("together", pair, sum.together()), total("placed", pair, sum.placed()));
  }

  /** What was counted so far, to be added to the counts of other shards. */
  public MergedCounts tally() {
    return new MergedCounts(documents, words(), counts, pairs, hits);
  }

  private static <K, V> V remembered(Map<K, V> known, K key, IOSupplier<V> work) {
    V value = known.get(key);
    if (value == null) {
      value = unchecked(work);
      known.put(key, value);
    }
    return value;
  }

  static <T> T unchecked(IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
