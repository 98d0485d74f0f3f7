package org.etfsr.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * Carries sums and sets of terms between shards, as the statistics of made-up terms.
 *
 * <p>A host's first phase records each call of {@link IndexSearcher#termStatistics}. Its second
 * answers that call with the sums over all shards, or with the arguments if no shard made it. So
 * this needs no further round trip, and follows the request's routing, point in time and user.
 *
 * <p>Statistics can be looked up but not listed. A set is therefore written as a trie, with a key
 * for each prefix of its terms, and a key for each byte that occurs so that a reader tries no
 * other. Clauses with the same text share a channel. Their sets are joined, but of two values that
 * a shard adds to one sum, only the later counts.
 */
final class StatisticsChannel {
  /** A longer term is left out of a set, since its prefixes take quadratic space. */
  static final int MAX_TERM_BYTES = 255;

  /** No UTF-8 term holds this byte. It starts every key, and ends each term in a trie. */
  private static final byte MARK = (byte) 0xFF;

  private static final String SUMS_FIELD = "_etfsr";
  private static final byte SUM = 's';
  private static final byte ALPHABET = 'a';
  private static final byte PREFIX = 'p';

  private final IndexSearcher searcher;
  private final int name;

  /** Opens the channel of the clauses that search for this text. */
  StatisticsChannel(IndexSearcher searcher, String text) {
    this.searcher = searcher;
    name = StringHelper.murmurhash3_x86_32(new BytesRef(text), 0);
  }

  void addToSum(Object what, long value) throws IOException {
    if (value > 0) {
      put(SUMS_FIELD, sumKey(what), value);
    }
  }

  /** It is 0 if no shard added to it. */
  long sum(Object what) throws IOException {
    return get(SUMS_FIELD, sumKey(what));
  }

  void addToSet(String field, BytesRef term) throws IOException {
    if (term.length > MAX_TERM_BYTES) {
      return;
    }
    BytesRefBuilder prefix = key(PREFIX);
    for (int i = 0; i <= term.length; i++) {
      byte next = i < term.length ? term.bytes[term.offset + i] : MARK;
      put(field, alphabetKey(next), 1);
      prefix.append(next);
      put(field, prefix, 1);
    }
  }

  /**
   * The terms that any shard added, in no particular order.
   *
   * @param poll runs for each term, and may throw to stop the work
   */
  List<BytesRef> set(String field, Runnable poll) throws IOException {
    BytesRefBuilder alphabet = new BytesRefBuilder();
    for (int value = Byte.MIN_VALUE; value <= Byte.MAX_VALUE; value++) {
      if (get(field, alphabetKey((byte) value)) > 0) {
        alphabet.append((byte) value);
      }
    }
    List<BytesRef> terms = new ArrayList<>();
    BytesRefBuilder root = key(PREFIX);
    new TrieReader(field, alphabet, root.length(), poll, terms).readBelow(root);
    return terms;
  }

  private final class TrieReader {
    private final String field;
    private final BytesRefBuilder alphabet;
    private final int headerLength;
    private final Runnable poll;
    private final List<BytesRef> terms;

    TrieReader(
        String field,
        BytesRefBuilder alphabet,
        int headerLength,
        Runnable poll,
        List<BytesRef> terms) {
      this.field = field;
      this.alphabet = alphabet;
      this.headerLength = headerLength;
      this.poll = poll;
      this.terms = terms;
    }

    void readBelow(BytesRefBuilder prefix) throws IOException {
      int length = prefix.length();
      for (int i = 0; i < alphabet.length(); i++) {
        prefix.setLength(length);
        prefix.append(alphabet.byteAt(i));
        if (get(field, prefix) == 0) {
          continue;
        }
        if (alphabet.byteAt(i) == MARK) {
          poll.run();
          terms.add(
              BytesRef.deepCopyOf(
                  new BytesRef(prefix.bytes(), headerLength, length - headerLength)));
        } else {
          readBelow(prefix);
        }
      }
    }
  }

  private BytesRefBuilder key(byte kind) {
    BytesRefBuilder key = new BytesRefBuilder();
    key.append(MARK);
    key.append(kind);
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      key.append((byte) (name >>> shift));
    }
    return key;
  }

  private BytesRefBuilder sumKey(Object what) {
    BytesRefBuilder key = key(SUM);
    key.append(new BytesRef(what.toString()));
    return key;
  }

  private BytesRefBuilder alphabetKey(byte value) {
    BytesRefBuilder key = key(ALPHABET);
    key.append(value);
    return key;
  }

  /** A frequency must be at least 1, so the value is what the occurrences exceed it by. */
  private void put(String field, BytesRefBuilder key, long value) throws IOException {
    searcher.termStatistics(new Term(field, key.get()), 1, 1 + value);
  }

  private long get(String field, BytesRefBuilder key) throws IOException {
    TermStatistics sums = searcher.termStatistics(new Term(field, key.get()), 1, 1);
    return sums.totalTermFreq() - sums.docFreq();
  }
}
