package org.etfsr.lucene;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Terms with their document frequencies but no postings, which a walk can search like a segment's.
 */
final class CountedTerms extends Terms {
  private final NavigableMap<BytesRef, Integer> docFreqs;

  CountedTerms(NavigableMap<BytesRef, Integer> docFreqs) {
    this.docFreqs = docFreqs;
  }

  @Override
  public TermsEnum iterator() {
    return new Cursor();
  }

  @Override
  public long size() {
    return docFreqs.size();
  }

  @Override
  public long getSumTotalTermFreq() {
    return getSumDocFreq();
  }

  @Override
  public long getSumDocFreq() {
    return docFreqs.values().stream().mapToLong(it -> it).sum();
  }

  @Override
  public int getDocCount() {
    return 0;
  }

  @Override
  public boolean hasFreqs() {
    return false;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPositions() {
    return false;
  }

  @Override
  public boolean hasPayloads() {
    return false;
  }

  private final class Cursor extends BaseTermsEnum {
    private boolean started;
    private Map.@Nullable Entry<BytesRef, Integer> current;

    @Override
    public SeekStatus seekCeil(BytesRef target) {
      started = true;
      current = docFreqs.ceilingEntry(target);
      if (current == null) {
        return SeekStatus.END;
      }
      return current.getKey().equals(target) ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
    }

    @Override
    public @Nullable BytesRef next() {
      if (!started) {
        started = true;
        current = docFreqs.firstEntry();
      } else if (current != null) {
        current = docFreqs.higherEntry(current.getKey());
      }
      return current == null ? null : current.getKey();
    }

    @Override
    public BytesRef term() {
      return Objects.requireNonNull(current).getKey();
    }

    @Override
    public int docFreq() {
      return Objects.requireNonNull(current).getValue();
    }

    @Override
    public long totalTermFreq() {
      return docFreq();
    }

    @Override
    public void seekExact(long ord) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long ord() {
      throw new UnsupportedOperationException();
    }

    @Override
    public PostingsEnum postings(PostingsEnum reuse, int flags) {
      throw new UnsupportedOperationException();
    }

    @Override
    public ImpactsEnum impacts(int flags) {
      throw new UnsupportedOperationException();
    }
  }
}
