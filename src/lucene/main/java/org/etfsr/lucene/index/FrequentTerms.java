package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.Internal;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.correct.Candidate;
import org.etfsr.lucene.index.FieldSearch.Segment;
import org.etfsr.walk.LexiconSearch;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WordHit;

/**
 * Finds the most frequent of the terms that a prefix needle matches, however close they are. Each
 * segment nominates its own, which are then judged on their frequency in all. Not thread-safe.
 */
@Internal
public final class FrequentTerms {
  /** A word with the documents that hold it, deleted ones included. */
  public record Frequent(String word, long docFreq) {}

  private record Counted(BytesRef term, int docFreq) {}

  private static final Comparator<Counted> MOST_FREQUENT_FIRST =
      (a, b) -> a.docFreq != b.docFreq ? b.docFreq - a.docFreq : a.term.compareTo(b.term);

  private final FieldSearch search;
  private final List<Segment> segments;
  private final StepBudget steps;

  public FrequentTerms(FieldSearch search) {
    this.search = search;
    segments = search.segments;
    steps = search.steps();
  }

  /** At most {@code limit} words, in order. With fewer, no other term matches. */
  public List<Frequent> find(SearchInput needle, int limit) throws IOException {
    if (!search.isShared()) {
      return findHere(needle, limit);
    }
    IOSupplier<List<Expansion>> own =
        () ->
            findHere(needle, limit).stream()
                .map(it -> Expansion.ofAllShards(new Candidate(it.word, 0, 0, it.docFreq)))
                .toList();
    Best best = new Best(limit);
    search
        .ofAllShards("frequent " + needle.options(), needle.text(), own)
        .forEach(it -> best.offer(it.term(), it.docFreq()));
    return best.inOrder();
  }

  private List<Frequent> findHere(SearchInput needle, int limit) throws IOException {
    if (segments.size() == 1) {
      return nominees(segments.getFirst(), needle, limit);
    }
    Set<String> nominees = new HashSet<>();
    for (Segment segment : segments) {
      nominees(segment, needle, limit).forEach(it -> nominees.add(it.word));
    }
    List<BytesRef> terms = nominees.stream().map(BytesRef::new).sorted().toList();
    int[] docFreqs = new int[terms.size()];
    for (Segment segment : segments) {
      addDocFreqs(segment, terms, docFreqs);
    }
    Best best = new Best(limit);
    for (int i = 0; i < docFreqs.length; i++) {
      best.offer(terms.get(i), docFreqs[i]);
    }
    return best.inOrder();
  }

  private List<Frequent> nominees(Segment segment, SearchInput needle, int limit)
      throws IOException {
    Best best = new Best(limit);
    int edits = needle.maxEdits();
    CountedLexicon lexicon = segment.lexicon();
    if (lexicon != null && LexiconSearch.supports(needle, edits)) {
      List<WordHit> prefixes = LexiconSearch.find(lexicon.lexicon(), needle, edits, steps);
      lexicon.mostFrequent(
          prefixes.stream().map(WordHit::word).toList(),
          limit,
          steps::take,
          (word, count) -> best.offer(new BytesRef(word), count));
    } else {
      MatchingTerms matches = MatchingTerms.walking(segment.terms(), needle, edits, steps);
      for (BytesRef term = matches.next(); term != null; term = matches.next()) {
        best.offer(term, matches.docFreq());
      }
    }
    return best.inOrder();
  }

  private void addDocFreqs(Segment segment, List<BytesRef> terms, int[] docFreqs)
      throws IOException {
    CountedLexicon lexicon = segment.lexicon();
    TermsEnum dictionary = segment.terms().iterator();
    for (int i = 0; i < docFreqs.length; i++) {
      steps.take(1);
      if (lexicon != null) {
        docFreqs[i] += lexicon.count(terms.get(i));
      } else if (dictionary.seekExact(terms.get(i))) {
        docFreqs[i] += dictionary.docFreq();
      }
    }
  }

  private final class Best {
    final PriorityQueue<Counted> worstFirst = new PriorityQueue<>(MOST_FREQUENT_FIRST.reversed());
    private final int limit;

    Best(int limit) {
      this.limit = limit;
    }

    List<Frequent> inOrder() {
      return worstFirst.stream()
          .map(it -> new Frequent(it.term.utf8ToString(), it.docFreq))
          .sorted(Comparator.comparing(Frequent::word))
          .toList();
    }

    void offer(BytesRef term, int docFreq) {
      if (worstFirst.size() < limit) {
        steps.keepWord(term.length);
      } else if (MOST_FREQUENT_FIRST.compare(new Counted(term, docFreq), worstFirst.element())
          < 0) {
        worstFirst.remove();
      } else {
        return;
      }
      worstFirst.add(new Counted(BytesRef.deepCopyOf(term), docFreq));
    }
  }
}
