package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.ArrayList;
import java.util.function.Supplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.etfsr.lucene.query.ExpandedQuery;
import org.etfsr.lucene.query.SingleClauseQuery;
import org.etfsr.lucene.query.VisitedReader.Matched;

/** Collects the terms of one field in what a text rewrites to. */
final class RewrittenTerms extends QueryVisitor {
  private final Matched matched = new Matched(new ArrayList<>(), new ArrayList<>());

  private final String field;

  private RewrittenTerms(String field) {
    this.field = field;
  }

  static Matched of(Query query, String field, IndexReader reader) throws IOException {
    RewrittenTerms visitor = new RewrittenTerms(field);
    query.rewrite(new IndexSearcher(reader)).visit(visitor);
    return visitor.matched;
  }

  @Override
  public boolean acceptField(String name) {
    return field.equals(name);
  }

  @Override
  public void consumeTerms(Query query, Term... terms) {
    for (Term term : terms) {
      matched.terms().add(term.bytes());
    }
  }

  @Override
  public void consumeTermsMatching(Query query, String field, Supplier<ByteRunAutomaton> unused) {
    if (query instanceof PrefixQuery prefix) {
      matched.prefixes().add(prefix.getPrefix().bytes());
    } else if (query instanceof ExpandedQuery expanded) {
      matched.terms().addAll(expanded.terms());
    }
  }

  @Override
  public void visitLeaf(Query query) {
    if (query instanceof SingleClauseQuery opaque) {
      opaque.query.visit(this);
    } else if (query instanceof WidePhraseQuery wide) {
      wide.phrase.visit(this);
    }
  }
}
