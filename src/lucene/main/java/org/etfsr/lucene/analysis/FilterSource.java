package org.etfsr.lucene.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.etfsr.lucene.analysis.FilterOptions.Kind;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/** The work of both factories: reads the arguments, finds the model and makes the filters. */
final class FilterSource {
  private final String modelName;
  private final FilterOptions options;
  private volatile @Nullable RecentRewrites rewrites;

  FilterSource(Kind kind, Map<String, String> arguments) {
    modelName = FilterOptions.takeModel(kind, arguments);
    options = FilterOptions.parse(kind, arguments);
    // The other built-ins have no words to rewrite with, so their names can only mean a file.
    if (Model.isReservedName(modelName)) {
      rewrites = new RecentRewrites(Model.builtIn(modelName), options);
    }
  }

  FilterSource(Kind kind, Model model, Map<String, String> arguments) {
    modelName = "";
    options = FilterOptions.parse(kind, arguments);
    rewrites = new RecentRewrites(model, options);
  }

  void load(ResourceLoader loader) throws IOException {
    if (rewrites == null) {
      try (InputStream in = loader.openResource(modelName)) {
        rewrites = new RecentRewrites(Model.read(in, modelName), options);
      }
    }
  }

  TokenStream create(TokenStream input) {
    if (rewrites == null) {
      throw new IllegalStateException("[" + modelName + "] is a file, so call inform() first");
    }
    return new RewriteFilter(input, options, () -> rewrites);
  }
}
