package org.etfsr.lucene.analysis;

import java.util.Map;
import java.util.TreeSet;
import org.etfsr.Internal;
import org.etfsr.edit.Fuzziness;
import org.jspecify.annotations.Nullable;

/** What a token filter does with its model. Lucene and Elasticsearch spell these alike. */
@Internal
public record FilterOptions(Kind kind, Fuzziness fuzziness, int size, boolean keepOriginal) {
  public static final String MODEL = "model";

  private static final int DEFAULT_SIZE = 1;
  private static final int MAX_SIZE = 100;

  /** The two filters. */
  public enum Kind {
    CORRECT(EtfsrCorrectFilterFactory.NAME),
    LEMMA(EtfsrLemmaFilterFactory.NAME);

    private final String filterName;

    Kind(String filterName) {
      this.filterName = filterName;
    }

    public String filterName() {
      return filterName;
    }
  }

  /** Takes the options out of the map, and refuses whatever else it holds. */
  public static FilterOptions parse(Kind kind, Map<String, String> arguments) {
    String fuzziness = arguments.remove("fuzziness");
    FilterOptions options =
        new FilterOptions(
            kind,
            fuzziness == null ? Fuzziness.AUTO : Fuzziness.parse(fuzziness),
            parseSize(kind == Kind.CORRECT ? arguments.remove("size") : null),
            parseKeepOriginal(arguments.remove("keep_original")));
    if (!arguments.isEmpty()) {
      throw new IllegalArgumentException(
          "[" + kind.filterName + "] has no option " + new TreeSet<>(arguments.keySet()));
    }
    return options;
  }

  /** Takes the model's name out of the map. */
  public static String takeModel(Kind kind, Map<String, String> arguments) {
    String model = arguments.remove(MODEL);
    if (model == null) {
      throw new IllegalArgumentException("[" + kind.filterName + "] needs a [model]");
    }
    return model;
  }

  private static int parseSize(@Nullable String text) {
    if (text == null) {
      return DEFAULT_SIZE;
    }
    int size = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (size < 1 || size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "[size] must be from 1 to " + MAX_SIZE + ", but was [" + text + "]");
    }
    return size;
  }

  private static boolean parseKeepOriginal(@Nullable String text) {
    if (text != null && !text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(
          "[keep_original] must be true or false, but was [" + text + "]");
    }
    return !"false".equals(text);
  }
}
