package org.etfsr.lucene;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * The frequencies that a word's terms are scored with. A term counts as no rarer than any other of
 * its tier or of a lower one.
 *
 * <p>A distributed search first asks each shard for the statistics that it uses, and adds them up
 * by term. A shard must then find the most frequent term without knowing the other shards' terms.
 * So terms are reported in a tree of buckets by their hash, which any shard can search from the
 * top.
 */
final class BlendedStatistics {
  private static final int BITS_PER_LEVEL = 5;

  /** Two terms share a leaf once in 32,768 times, and then may count as a little more frequent. */
  private static final int HASH_BITS = 3 * BITS_PER_LEVEL;

  /** No UTF-8 term holds this byte, so no key is a real term. */
  private static final byte MARK = (byte) 0xFF;

  private static final Term SHARD_COUNT = new Term("_etfsr", new BytesRef(new byte[] {MARK}));

  /**
   * What a word shares with its other fields, and with itself on other shards.
   *
   * @param clause tells it from the same word in a clause with other options
   * @param fields those whose frequencies are blended, its own included
   * @param docFreqs by tier, the highest in any of those fields
   */
  record Scope(int clause, List<String> fields, Map<Integer, Integer> docFreqs) {}

  record Frequency(long documents, long occurrences) {
    static final Frequency NONE = new Frequency(0, 0);
    static final Frequency ONE = new Frequency(1, 1);

    Frequency plus(SegmentTerm term) {
      return new Frequency(documents + term.docFreq(), occurrences + term.totalTermFreq());
    }

    Frequency max(Frequency other) {
      return new Frequency(
          Math.max(documents, other.documents), Math.max(occurrences, other.occurrences));
    }
  }

  /**
   * A node of the tree.
   *
   * @param path a 1, followed by the first bits of a hash
   */
  private record Bucket(int group, int path) {}

  private final ExpandedQuery query;
  private final IndexSearcher searcher;

  BlendedStatistics(ExpandedQuery query, IndexSearcher searcher) {
    this.query = query;
    this.searcher = searcher;
  }

  /** A frequency for each tier, up to the highest that the query has a term in. */
  List<Frequency> byTier(List<List<SegmentTerm>> byLeaf, ScoreMode scoreMode) throws IOException {
    Frequency[] own = new Frequency[query.expansions.size()];
    Arrays.fill(own, Frequency.NONE);
    for (List<SegmentTerm> present : byLeaf) {
      present.forEach(it -> own[it.index()] = own[it.index()].plus(it));
    }
    // Hosts never collect statistics in this mode, so most searches are spared the work.
    if (scoreMode != ScoreMode.TOP_SCORES) {
      report(own);
    }
    int groups = 2;
    for (Expansion term : query.expansions) {
      groups = Math.max(groups, group(term) + 1);
    }
    Frequency[] byGroup = new Frequency[groups];
    Arrays.fill(byGroup, Frequency.NONE);
    for (int i = 0; i < own.length; i++) {
      int group = group(query.expansions.get(i));
      byGroup[group] = byGroup[group].max(own[i]);
    }
    // Each shard counts itself in, so a sum above 1 shows that the searcher has the others' sums.
    boolean distributed = searcher.termStatistics(SHARD_COUNT, 1, 1).docFreq() > 1;
    // A shard that has the word as typed leaves out what other shards put in its place.
    boolean asTyped = byGroup[0].documents > 0 && byGroup[1].documents == 0;
    List<Frequency> byTier = new ArrayList<>();
    Frequency highest = Frequency.NONE;
    for (int group = 0; group < groups; group++) {
      int inAnyField = query.scope.docFreqs.getOrDefault(Math.max(0, group - 1), 0);
      highest = highest.max(byGroup[group]).max(new Frequency(inAnyField, 0));
      if (distributed && !(group == 1 && asTyped)) {
        for (String field : query.scope.fields) {
          highest = highestBelow(field, new Bucket(group, 1), highest.max(Frequency.ONE));
        }
      }
      if (group > 0) {
        byTier.add(highest);
      }
    }
    return byTier;
  }

  /** Tier 0 has two groups: the terms that earn in full, and those that stand in for them. */
  private static int group(Expansion term) {
    return term.tier() == 0 && term.weight() == 1 ? 0 : term.tier() + 1;
  }

  /** Gives each bucket the frequency of its most frequent term on this shard. */
  private void report(Frequency[] own) throws IOException {
    Map<Bucket, Frequency> buckets = new HashMap<>();
    for (int i = 0; i < own.length; i++) {
      Expansion term = query.expansions.get(i);
      int hash = StringHelper.murmurhash3_x86_32(term.term(), 0);
      int leaf = (1 << HASH_BITS) | (hash >>> (Integer.SIZE - HASH_BITS));
      for (int path = leaf; path > 1 && own[i].documents > 0; path >>= BITS_PER_LEVEL) {
        buckets.merge(new Bucket(group(term), path), own[i], Frequency::max);
      }
    }
    for (Map.Entry<Bucket, Frequency> it : buckets.entrySet()) {
      searcher.termStatistics(
          key(query.word.field(), it.getKey()),
          (int) it.getValue().documents,
          it.getValue().occurrences);
    }
  }

  /** No term is more frequent than its bucket's sum, so most buckets need not be entered. */
  private Frequency highestBelow(String field, Bucket parent, Frequency soFar) throws IOException {
    Frequency highest = soFar;
    for (int bits = 0; bits < (1 << BITS_PER_LEVEL); bits++) {
      Bucket child = new Bucket(parent.group, (parent.path << BITS_PER_LEVEL) | bits);
      // A bucket that no shard has filled gives back these ones, which raise nothing.
      TermStatistics sum = searcher.termStatistics(key(field, child), 1, 1);
      long occurrences = field.equals(query.word.field()) ? sum.totalTermFreq() : 0;
      Frequency raised = highest.max(new Frequency(sum.docFreq(), occurrences));
      if (!raised.equals(highest)) {
        highest = child.path >= (1 << HASH_BITS) ? raised : highestBelow(field, child, highest);
      }
    }
    return highest;
  }

  private Term key(String field, Bucket bucket) {
    BytesRef word = query.word.bytes();
    ByteBuffer key = ByteBuffer.allocate(word.length + 2 + 2 * Integer.BYTES);
    key.put(word.bytes, word.offset, word.length).put(MARK).putInt(query.scope.clause);
    key.put((byte) bucket.group).putInt(bucket.path);
    return new Term(field, new BytesRef(key.array()));
  }
}
