package org.etfsr.lucene.analysis;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.etfsr.model.Model;

/**
 * Adds the lemmas of each word at its position, through typos. The options are {@code model},
 * {@code fuzziness} (AUTO) and {@code keep_original} (true). Keep one factory for all streams: they
 * share its memory of recent words.
 */
public final class EtfsrLemmaFilterFactory extends TokenFilterFactory
    implements ResourceLoaderAware {
  /** The name that Lucene finds this factory by. */
  public static final String NAME = "etfsr_lemma";

  private final FilterSource source;

  /** Takes the {@code model} by the name of a built-in, or of a resource for {@link #inform}. */
  public EtfsrLemmaFilterFactory(Map<String, String> arguments) {
    super(arguments);
    source = new FilterSource(FilterOptions.Kind.LEMMA, arguments);
  }

  /** Takes a model that is already open, and the other options. */
  public EtfsrLemmaFilterFactory(Model model, Map<String, String> options) {
    super(new HashMap<>(options));
    source = new FilterSource(FilterOptions.Kind.LEMMA, model, new HashMap<>(options));
  }

  /** Java's service loader requires this, and must not call it. */
  public EtfsrLemmaFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    source.load(loader);
  }

  @Override
  public TokenStream create(TokenStream input) {
    return source.create(input);
  }
}
