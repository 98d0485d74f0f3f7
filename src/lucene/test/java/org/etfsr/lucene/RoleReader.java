package org.etfsr.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;

/**
 * Hides a field and some documents in the way of OpenSearch's security plugin. The segments keep
 * their core cache keys and the whole reader its own, and {@code numDocs} counts hidden documents.
 */
final class RoleReader extends FilterDirectoryReader {
  private final String hiddenField;
  private final Term role;

  /** Only the documents that hold the role's term are live, unless that is null. */
  RoleReader(DirectoryReader in, String hiddenField, Term role) throws IOException {
    super(
        in,
        new SubReaderWrapper() {
          @Override
          public LeafReader wrap(LeafReader leaf) {
            return new Leaf(leaf, hiddenField, role == null ? null : holding(leaf, role));
          }
        });
    this.hiddenField = hiddenField;
    this.role = role;
  }

  private static Bits holding(LeafReader leaf, Term role) {
    try {
      FixedBitSet shown = new FixedBitSet(leaf.maxDoc());
      PostingsEnum docs = leaf.postings(role);
      while (docs != null && docs.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
        if (leaf.getLiveDocs() == null || leaf.getLiveDocs().get(docs.docID())) {
          shown.set(docs.docID());
        }
      }
      return shown;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected DirectoryReader doWrapDirectoryReader(DirectoryReader next) throws IOException {
    return new RoleReader(next, hiddenField, role);
  }

  @Override
  public CacheHelper getReaderCacheHelper() {
    return in.getReaderCacheHelper();
  }

  private static final class Leaf extends FilterLeafReader {
    private final String hiddenField;
    private final Bits shown;

    Leaf(LeafReader in, String hiddenField, Bits shown) {
      super(in);
      this.hiddenField = hiddenField;
      this.shown = shown;
    }

    @Override
    public Terms terms(String field) throws IOException {
      return field.equals(hiddenField) ? null : in.terms(field);
    }

    @Override
    public Bits getLiveDocs() {
      return shown == null ? in.getLiveDocs() : shown;
    }

    @Override
    public boolean hasDeletions() {
      return getLiveDocs() != null;
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return shown == null ? in.getReaderCacheHelper() : null;
    }
  }
}
