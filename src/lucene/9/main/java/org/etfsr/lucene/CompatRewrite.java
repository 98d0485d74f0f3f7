package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.etfsr.Internal;

/** A rewrite method that is given a searcher, on each version of Lucene. */
@Internal
public abstract class CompatRewrite extends MultiTermQuery.RewriteMethod {
  protected CompatRewrite() {}

  public abstract Query rewrite(IndexSearcher searcher, MultiTermQuery query) throws IOException;

  @Override
  public final Query rewrite(IndexReader reader, MultiTermQuery query) throws IOException {
    return rewrite(new IndexSearcher(reader), query);
  }

  public static Query apply(
      MultiTermQuery.RewriteMethod method, IndexSearcher searcher, MultiTermQuery query)
      throws IOException {
    return method.rewrite(searcher.getIndexReader(), query);
  }
}
