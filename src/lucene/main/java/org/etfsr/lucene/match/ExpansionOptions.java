package org.etfsr.lucene.match;

import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.FormSource;

/**
 * The options that decide which terms a query's words match and how those are scored. A field that
 * must match exactly gets a stricter copy.
 */
record ExpansionOptions(TypoPolicy policy, FormSource morphologies, Scoring scoring) {
  ExpansionOptions with(TypoPolicy other) {
    return new ExpansionOptions(other, morphologies, scoring);
  }

  ExpansionOptions none() {
    return new ExpansionOptions(policy.exact(), FormSource.NONE, scoring);
  }

  ExpansionOptions withoutTypos() {
    return with(policy.exact());
  }
}
