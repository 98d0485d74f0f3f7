package org.etfsr.lucene.query;

import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.search.BoostAttribute;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.etfsr.lucene.index.MatchingTerms;
import org.jspecify.annotations.Nullable;

/** Shows matches to Lucene's own rewrite methods, with the boosts that {@code FuzzyQuery} gives. */
public final class BoostedTermsEnum extends FilterLeafReader.FilterTermsEnum {
  private final MatchingTerms matches;
  private final int inputLength;
  private final AttributeSource attributes = new AttributeSource();
  private final BoostAttribute boost = attributes.addAttribute(BoostAttribute.class);

  public BoostedTermsEnum(MatchingTerms matches, int inputLength) throws IOException {
    super(matches.terms());
    this.matches = matches;
    this.inputLength = inputLength;
  }

  @Override
  public AttributeSource attributes() {
    return attributes;
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    BytesRef term = matches.next();
    if (term != null) {
      boost.setBoost(boost(term, matches.edits(), inputLength));
    }
    return term;
  }

  public static float boost(BytesRef term, int edits, int inputLength) {
    int shorter = Math.min(inputLength, UnicodeUtil.codePointCount(term));
    // Some rewrite methods refuse the negative boost that stock gives to very short terms.
    return edits == 0 ? 1 : Math.max(0, 1 - (float) edits / shorter);
  }
}
