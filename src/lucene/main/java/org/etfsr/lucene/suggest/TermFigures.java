package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Candidate;
import org.etfsr.lucene.index.AnalyzerTokens.Token;
import org.etfsr.lucene.request.Wire;

/** The counts behind the corrections of each word. */
record TermFigures(TermRanking ranking, long documents, List<Word> words) implements Figures {
  static final byte KIND = 0;

  /** A typed word, with the number of documents that hold it. */
  record Word(String text, int offset, int length, long count, List<Candidate> candidates) {
    static Word of(Token token, long count, List<Candidate> candidates) {
      return new Word(token.term(), token.start(), token.end() - token.start(), count, candidates);
    }

    Word plus(List<Word> others) {
      Map<String, Candidate> union = new TreeMap<>();
      candidates.forEach(candidate -> union.put(candidate.word(), candidate));
      long sum = count;
      for (Word other : others) {
        sum += other.count;
        other.candidates.forEach(it -> union.merge(it.word(), it, Candidate::plus));
      }
      return new Word(text, offset, length, sum, List.copyOf(union.values()));
    }

    void write(DataOutput out) throws IOException {
      out.writeString(text);
      out.writeVInt(offset);
      out.writeVInt(length);
      out.writeVLong(count);
      Wire.writeAll(out, candidates, candidate -> Wire.write(out, candidate));
    }

    static Word read(DataInput in) throws IOException {
      return new Word(
          in.readString(),
          in.readVInt(),
          in.readVInt(),
          in.readVLong(),
          Wire.readAll(in, () -> Wire.readCandidate(in)));
    }
  }

  TermFigures plus(List<TermFigures> others) {
    long sum = documents;
    for (TermFigures other : others) {
      sum += other.documents;
    }
    List<Word> merged = new ArrayList<>();
    for (Word word : words) {
      merged.add(word.plus(others.stream().map(it -> it.words.get(merged.size())).toList()));
    }
    return new TermFigures(ranking, sum, merged);
  }

  List<String> texts() {
    return words.stream().map(Word::text).toList();
  }

  @Override
  public List<SuggestEntry> rank() {
    return words.stream()
        .map(it -> new SuggestEntry(it.text, it.offset, it.length, ranking.rank(it, documents)))
        .toList();
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(KIND);
    ranking.write(out);
    out.writeVLong(documents);
    Wire.writeAll(out, words, word -> word.write(out));
  }

  static TermFigures read(DataInput in) throws IOException {
    return new TermFigures(
        TermRanking.read(in), in.readVLong(), Wire.readAll(in, () -> Word.read(in)));
  }
}
