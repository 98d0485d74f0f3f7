package org.etfsr.cli.demo;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Documents that the page can search.
 *
 * @param name what the user chooses it by
 * @param source where the documents come from
 * @param model the node's name for the model of their language, if that is known
 * @param morphology whether a word also finds its other forms
 * @param examples misspelled searches to offer
 */
public record DemoCorpus(
    String name,
    String source,
    DemoIndex index,
    @Nullable String model,
    boolean morphology,
    List<String> examples) {

  /** Describes the user's own documents, which may be in any language. */
  public static DemoCorpus ofUser(
      Path file, DemoIndex index, @Nullable String model, List<SampleTypo> typos) {
    // The page's fuzziness is AUTO, which stops at two edits.
    List<String> examples =
        typos.stream().filter(typo -> typo.edits() <= 2).map(SampleTypo::text).toList();
    return new DemoCorpus(
        "Your documents", String.valueOf(file.getFileName()), index, model, false, examples);
  }

  /** Offers the same documents with the model's morphology. */
  public DemoCorpus withForms() {
    return new DemoCorpus(name + ", all forms", source, index, model, true, examples);
  }
}
