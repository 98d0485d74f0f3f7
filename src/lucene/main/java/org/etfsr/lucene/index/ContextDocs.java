package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IntsRef;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The visible documents that hold all of some words, in which others are counted. Not thread-safe.
 */
@Internal
public final class ContextDocs {
  /** A word's count in a segment is scaled up once it has reached this. */
  private static final int ENOUGH = 128;

  /** Up to so many words, opening their postings is as quick as going through the documents. */
  private static final int FEW_WORDS = 64;

  private static final int DOCUMENTS_PER_WORD = 32;

  /**
   * @param scale how many documents each of {@code docs} stands for
   */
  private record Part(
      LiveSegment segment,
      IntsRef docs,
      double scale,
      WordDocs word,
      WordDocs before,
      WordDocs after) {}

  private final List<Part> parts = new ArrayList<>();

  /** By part, once many words have been asked for; null where postings are read. */
  private final WordsByDocument.@Nullable Counter[] tallies;

  private int asked;

  /** Takes a segment's first documents, up to its share of the sample. */
  ContextDocs(List<LiveSegment> segments, Collection<String> words, int sample) throws IOException {
    long maxDoc = segments.stream().mapToLong(it -> it.maxDoc).sum();
    for (LiveSegment segment : segments) {
      long share = Math.max(ENOUGH, (long) sample * segment.maxDoc / maxDoc);
      DocIdSetIterator holding = segment.holding(words);
      IntStream.Builder docs = IntStream.builder();
      for (int taken = 0;
          holding.nextDoc() != DocIdSetIterator.NO_MORE_DOCS && taken < share;
          taken++) {
        docs.add(holding.docID());
      }
      int[] sorted = docs.build().toArray();
      if (sorted.length > 0) {
        parts.add(
            new Part(
                segment,
                new IntsRef(sorted, 0, sorted.length),
                (double) segment.maxDoc / Math.min(segment.maxDoc, holding.docID()),
                segment.newReader(PostingsEnum.NONE),
                segment.newReader(PostingsEnum.POSITIONS),
                segment.newReader(PostingsEnum.POSITIONS)));
      }
    }
    tallies = new WordsByDocument.Counter[parts.size()];
  }

  public long documents() {
    return Math.round(parts.stream().mapToDouble(it -> it.scale * it.docs.length).sum());
  }

  /** Those that hold a further word. */
  public long holding(String word) throws IOException {
    double count = 0;
    asked++;
    for (int i = 0; i < tallies.length; i++) {
      Part part = parts.get(i);
      if (asked == FEW_WORDS + 1 + part.docs.length / DOCUMENTS_PER_WORD) {
        WordsByDocument words = part.segment.wordsByDocument();
        tallies[i] = words == null ? null : words.new Counter(part.docs.ints, ENOUGH);
      }
      WordsByDocument.Counter tally = tallies[i];
      int number = tally == null ? -1 : tally.numberOf(word);
      count +=
          tally == null || number < 0
              ? count(part, part.word.of(word), () -> true)
              : part.scale * tally.met(number) * part.docs.length / tally.examined(number);
    }
    return Math.round(count);
  }

  /** Those in which a word stands at a distance after another. */
  public long placing(String previous, int distance, String word) throws IOException {
    double count = 0;
    for (Part part : parts) {
      WordDocs before = part.before.of(previous);
      WordDocs after = part.after.of(word);
      count +=
          count(
              part,
              after,
              () ->
                  before.advance(after.docID()) == after.docID()
                      && before.precedes(after, distance));
    }
    return Math.round(count);
  }

  private static double count(Part part, WordDocs word, IOSupplier<Boolean> counts)
      throws IOException {
    int[] docs = part.docs.ints;
    int met = 0;
    int counted = 0;
    int at = 0;
    while (at < docs.length && met < ENOUGH) {
      part.segment.poll();
      int doc = word.docID() < docs[at] ? word.advance(docs[at]) : word.docID();
      if (doc == docs[at]) {
        met++;
        counted += counts.get() ? 1 : 0;
        at++;
      } else {
        int found = Arrays.binarySearch(docs, at, docs.length, doc);
        at = found < 0 ? -found - 1 : found;
      }
    }
    return part.scale * counted * docs.length / at;
  }
}
