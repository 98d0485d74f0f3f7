package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.etfsr.automaton.CountedLexicon;
import org.jspecify.annotations.Nullable;

/**
 * The frequent words of each of a segment's documents, hidden and deleted ones included. With it,
 * thousands of words are counted in a few documents without opening their postings. Immutable.
 */
final class WordsByDocument {
  /** As many as a completion looks at. */
  private static final int WORDS = 4096;

  /** With its place in a map. */
  private static final int WORD_BYTES = 112;

  private record Key() implements Memo.Key<WordsByDocument> {
    @Override
    public int length() {
      return 0;
    }
  }

  private final Map<String, Integer> numbers;

  /** A document's words are from its start in {@link #words} up to the next document's. */
  private final int[] starts;

  private final char[] words;

  /** Null unless the segment's memo can keep it, since one search does not repay making it. */
  static @Nullable WordsByDocument of(FieldSearch.Segment field, int maxDoc, Runnable poll)
      throws IOException {
    CountedLexicon lexicon = field.lexicon();
    WordsByDocument known = field.memo().get(new Key());
    long terms = field.terms().size();
    long postings = field.terms().getSumDocFreq();
    long bytes =
        (long) Integer.BYTES * maxDoc
            + Character.BYTES * postings
            + WORD_BYTES * (terms < 0 ? WORDS : Math.min(WORDS, terms));
    if (known != null || lexicon == null || !field.memo().makeRoom(bytes)) {
      return known;
    }
    List<String> frequent = new ArrayList<>();
    lexicon.mostFrequent(
        List.of(new BytesRef()), WORDS, run -> poll.run(), (word, count) -> frequent.add(word));
    // Words that tie with the last come too, and the rarest are the cheapest to look up.
    if (frequent.size() > WORDS) {
      Map<String, Integer> counts = new HashMap<>();
      frequent.forEach(it -> counts.put(it, lexicon.count(new BytesRef(it))));
      frequent.sort((a, b) -> counts.getOrDefault(b, 0) - counts.getOrDefault(a, 0));
      frequent.subList(WORDS, frequent.size()).clear();
      frequent.sort(null);
    }
    WordsByDocument made =
        new WordsByDocument(frequent, field.terms().iterator(), maxDoc, (int) postings, poll);
    field.memo().put(new Key(), made, bytes);
    return made;
  }

  private WordsByDocument(
      List<String> frequent, TermsEnum terms, int maxDoc, int postings, Runnable poll)
      throws IOException {
    numbers = HashMap.newHashMap(frequent.size());
    int[] docs = new int[postings];
    int[] ends = new int[frequent.size()];
    starts = new int[maxDoc + 1];
    PostingsEnum holding = null;
    int size = 0;
    for (int word = 0; word < ends.length; word++) {
      poll.run();
      numbers.put(frequent.get(word), word);
      if (terms.seekExact(new BytesRef(frequent.get(word)))) {
        holding = terms.postings(holding, PostingsEnum.NONE);
        while (holding.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          docs[size++] = holding.docID();
          starts[holding.docID()]++;
        }
      }
      ends[word] = size;
    }
    // Each document's place is filled from its end, which leaves the start behind.
    for (int doc = 1; doc <= maxDoc; doc++) {
      starts[doc] += starts[doc - 1];
    }
    words = new char[size];
    for (int word = 0, at = 0; word < ends.length; word++) {
      for (; at < ends[word]; at++) {
        words[--starts[docs[at]]] = (char) word;
      }
    }
  }

  /** How often the words occur in some documents. Not thread-safe. */
  final class Counter {
    private final int[] met = new int[numbers.size()];
    private final int[] passed = new int[numbers.size()];
    private final int docCount;
    private final int enough;

    /** A word is counted only until it has been met in {@code enough} of the documents. */
    Counter(int[] docs, int enough) {
      docCount = docs.length;
      this.enough = enough;
      for (int i = 0; i < docs.length; i++) {
        for (int at = starts[docs[i]]; at < starts[docs[i] + 1]; at++) {
          if (met[words[at]] < enough) {
            met[words[at]]++;
            passed[words[at]] = i + 1;
          }
        }
      }
    }

    /** Negative for a word that is not among the frequent ones. */
    int numberOf(String word) {
      return numbers.getOrDefault(word, -1);
    }

    int met(int word) {
      return met[word];
    }

    /** The documents in which a word was counted. */
    int examined(int word) {
      return met[word] < enough ? docCount : passed[word];
    }
  }
}
