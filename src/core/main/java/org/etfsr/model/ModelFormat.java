package org.etfsr.model;

import static org.etfsr.automaton.LexiconFormat.readStrings;
import static org.etfsr.automaton.LexiconFormat.writeStrings;
import static org.etfsr.io.InputException.quote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.etfsr.Lazy;
import org.etfsr.automaton.LexiconFormat;
import org.etfsr.edit.ErrorModel;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.Ngrams;
import org.etfsr.spell.WordFrequencies;

/**
 * Stores each part of a model as a section of a {@link SectionFile}. A part that a model lacks has
 * no section, so a new kind of part leaves the files that do not use it readable by older versions.
 */
final class ModelFormat {
  private static final String ERRORS = "errors";
  private static final String WORDS = "words";
  private static final String USER_WORDS = "user-words";
  private static final String REGEXES = "regexes";
  private static final String NGRAMS = "ngrams";
  private static final String MORPHOLOGIES = "morphologies";
  private static final String ORTHOGRAPHIES = "orthographies";
  private static final Set<String> KNOWN =
      Set.of(ERRORS, WORDS, USER_WORDS, REGEXES, MORPHOLOGIES, ORTHOGRAPHIES, NGRAMS);

  private final Map<String, IndexInput> sections;
  private final String name;

  private ModelFormat(Map<String, IndexInput> sections, String name) {
    this.sections = sections;
    this.name = name;
  }

  static void write(Model model, OutputStream stream) throws IOException {
    LanguageData language = model.language();
    Model.Contents contents = model.contents();
    Map<String, IOConsumer<DataOutput>> sections = new LinkedHashMap<>();
    sections.put(ERRORS, out -> out.writeString(model.errorModel().text()));
    if (contents.words() > 0) {
      sections.put(WORDS, language.vocabulary()::writeTo);
    }
    if (contents.userWords() > 0) {
      sections.put(USER_WORDS, out -> writeStrings(language.userWords().words(), out));
    }
    if (!contents.regexes().isEmpty()) {
      sections.put(REGEXES, out -> writeStrings(contents.regexes(), out));
    }
    if (!language.grammars().isEmpty()) {
      sections.put(MORPHOLOGIES, out -> writeGrammars(language.grammars(), out));
    }
    if (model.morphologies().stream().anyMatch(Morphology::hasOrthography)) {
      sections.put(ORTHOGRAPHIES, out -> writeOrthographies(model.morphologies(), out));
    }
    if (contents.ngrams() > 0) {
      sections.put(NGRAMS, language.ngrams()::writeTo);
    }
    SectionFile.write(sections, stream);
  }

  static Model read(InputStream stream, String name) throws IOException {
    return new ModelFormat(SectionFile.read(stream, name), name).model();
  }

  private Model model() throws IOException {
    for (String section : sections.keySet()) {
      if (!KNOWN.contains(section)) {
        throw SectionFile.newer(name, "the unknown section " + quote(section));
      }
    }
    return new Model(
        part(ERRORS, ErrorModel.PLAIN, in -> ErrorModel.parse(LexiconFormat.readString(in))),
        new LanguageData(
            part(WORDS, WordFrequencies.EMPTY, WordFrequencies::readFrom),
            part(USER_WORDS, UserWords.NONE, in -> UserWords.of(readStrings(in))),
            part(REGEXES, List.of(), ModelFormat::readPatterns),
            grammars(),
            part(NGRAMS, Ngrams.EMPTY, Ngrams::readFrom)));
  }

  private List<ModelMorphology> grammars() throws IOException {
    List<ModelMorphology> grammars =
        part(
            MORPHOLOGIES,
            List.of(),
            in -> LexiconFormat.readList(in, 1, ModelMorphology::readFrom));
    return part(ORTHOGRAPHIES, grammars, in -> readOrthographies(grammars, in));
  }

  private static void writeOrthographies(List<Morphology> morphologies, DataOutput out)
      throws IOException {
    for (Morphology morphology : morphologies) {
      morphology.writeOrthography(out);
    }
  }

  private static List<ModelMorphology> readOrthographies(
      List<ModelMorphology> grammars, IndexInput in) throws IOException {
    List<ModelMorphology> read = new ArrayList<>();
    for (ModelMorphology old : grammars) {
      Morphology morphology = old.morphology().readOrthography(in);
      read.add(new ModelMorphology(old.kind(), Lazy.of(morphology), old.roots(), old.rootLists()));
    }
    return read;
  }

  private <T> T part(String section, T absent, IOFunction<IndexInput, T> reader)
      throws IOException {
    IndexInput in = sections.get(section);
    if (in == null) {
      return absent;
    }
    try {
      T part = reader.apply(in);
      LexiconFormat.require(in.getFilePointer() == in.length(), "bytes are left over");
      return part;
    } catch (IOException | IllegalArgumentException e) {
      String fault = e instanceof EOFException ? "it ends too soon" : e.getMessage();
      throw SectionFile.damaged(name, "section " + quote(section) + ": " + fault);
    }
  }

  private static List<WordPattern> readPatterns(IndexInput in) throws IOException {
    List<String> expressions = readStrings(in);
    LexiconFormat.require(expressions.size() <= WordPattern.MAX_PER_MODEL, "there are too many");
    return expressions.stream().map(WordPattern::of).toList();
  }

  private static void writeGrammars(List<ModelMorphology> grammars, DataOutput out)
      throws IOException {
    out.writeVInt(grammars.size());
    for (ModelMorphology grammar : grammars) {
      grammar.writeTo(out);
    }
  }
}
