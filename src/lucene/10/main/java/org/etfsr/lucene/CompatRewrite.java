package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.etfsr.Internal;

/** A rewrite method that is given a searcher, on each version of Lucene. */
@Internal
public abstract class CompatRewrite extends MultiTermQuery.RewriteMethod {
  protected CompatRewrite() {}

  public static Query apply(
      MultiTermQuery.RewriteMethod method, IndexSearcher searcher, MultiTermQuery query)
      throws IOException {
    return method.rewrite(searcher, query);
  }
}
