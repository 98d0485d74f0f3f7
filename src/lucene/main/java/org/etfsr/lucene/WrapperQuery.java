package org.etfsr.lucene;

import java.util.Objects;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/** Runs another query in a way of its own, and otherwise looks like it. */
@Internal
public abstract class WrapperQuery extends Query {
  public final Query query;
  private final @Nullable Object state;

  /** The state is whatever else two equal wrappers must agree on. */
  protected WrapperQuery(Query query, @Nullable Object state) {
    this.query = query;
    this.state = state;
  }

  @Override
  public void visit(QueryVisitor visitor) {
    query.visit(visitor);
  }

  @Override
  public String toString(String defaultField) {
    return query.toString(defaultField);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof WrapperQuery that
        && sameClassAs(that)
        && Objects.equals(state, that.state)
        && query.equals(that.query);
  }

  @Override
  public final int hashCode() {
    return 31 * classHash() + query.hashCode();
  }
}
