package org.etfsr.automaton;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOFunction;
import org.etfsr.Internal;

/**
 * Writes and reads a {@link Lexicon}. The graphs' arrays are stored as they are, so that reading
 * needs no compilation.
 */
@Internal
public final class LexiconFormat {
  private LexiconFormat() {}

  public static void write(Lexicon lexicon, DataOutput out) throws IOException {
    Alphabet alphabet = lexicon.forward().alphabet();
    int[] codePoints = new int[alphabet.size()];
    Arrays.setAll(codePoints, alphabet::codePoint);
    writeInts(codePoints, out);
    writeGraph(lexicon.forward(), out);
    writeGraph(Objects.requireNonNull(lexicon.backward()), out);
  }

  private static void writeGraph(WordGraph graph, DataOutput out) throws IOException {
    writeInts(graph.nodes(), out);
    out.writeVInt(graph.tails().length);
    out.writeBytes(graph.tails(), graph.tails().length);
    out.writeInt(graph.start());
  }

  private static void writeInts(int[] values, DataOutput out) throws IOException {
    out.writeVInt(values.length);
    for (int value : values) {
      out.writeInt(value);
    }
  }

  /**
   * Reads a lexicon and validates it, so that even a corrupt file cannot make a walk fail or loop.
   *
   * @param wordCount how many words it must have
   */
  public static Lexicon read(IndexInput in, int wordCount) throws IOException {
    Alphabet alphabet = readAlphabet(in);
    return new Lexicon(readGraph(in, alphabet, wordCount), readGraph(in, alphabet, wordCount));
  }

  private static Alphabet readAlphabet(IndexInput in) throws IOException {
    int[] codePoints = readInts(in);
    for (int symbol = 0; symbol < codePoints.length; symbol++) {
      int codePoint = codePoints[symbol];
      boolean startsGroup = symbol == 0 || symbol == Alphabet.COMMON;
      if (!Character.isValidCodePoint(codePoint)
          || !Utf8.isEncodable(codePoint)
          || (!startsGroup && codePoint <= codePoints[symbol - 1])
          || (symbol >= Alphabet.COMMON
              && Arrays.binarySearch(codePoints, 0, Alphabet.COMMON, codePoint) >= 0)) {
        throw new IOException("the alphabet is not an ordered set of characters");
      }
    }
    return new Alphabet(codePoints, Arrays.stream(codePoints).max().orElse(0) + 1);
  }

  private static WordGraph readGraph(IndexInput in, Alphabet alphabet, int wordCount)
      throws IOException {
    int[] nodes = readInts(in);
    byte[] tails = new byte[readLength(in, Byte.BYTES)];
    in.readBytes(tails, 0, tails.length);
    WordGraph graph = new WordGraph(alphabet, nodes, tails, in.readInt(), /* acyclic= */ true);
    GraphCheck.run(graph, wordCount);
    return graph;
  }

  private static int[] readInts(IndexInput in) throws IOException {
    int[] values = new int[readLength(in, Integer.BYTES)];
    in.readInts(values, 0, values.length);
    return values;
  }

  /** Reads a length as {@link #readLength} does, and then that many items. */
  public static <T> List<T> readList(
      IndexInput in, int minBytesEach, IOFunction<IndexInput, T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = readLength(in, minBytesEach); left > 0; left--) {
      items.add(item.apply(in));
    }
    return items;
  }

  public static void writeStrings(List<String> strings, DataOutput out) throws IOException {
    out.writeVInt(strings.size());
    for (String string : strings) {
      out.writeString(string);
    }
  }

  public static List<String> readStrings(IndexInput in) throws IOException {
    return readList(in, 1, LexiconFormat::readString);
  }

  /** Reads the length of an array. Refuses a length that the rest of the input is too short for. */
  public static int readLength(IndexInput in, int minBytesEach) throws IOException {
    int length = in.readVInt();
    long left = in.length() - in.getFilePointer();
    require(length >= 0 && length <= left / minBytesEach, "a part is longer than the file");
    return length;
  }

  /**
   * Reads a string as {@link IndexInput#readString} does, but checks its length before allocating
   * it.
   */
  public static String readString(IndexInput in) throws IOException {
    byte[] bytes = new byte[readLength(in, 1)];
    in.readBytes(bytes, 0, bytes.length);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Refuses a file of which the condition is not true. */
  public static void require(boolean condition, String problem) throws IOException {
    if (!condition) {
      throw new IOException(problem);
    }
  }
}
