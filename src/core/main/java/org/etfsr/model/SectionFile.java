package org.etfsr.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;
import org.apache.lucene.util.IOConsumer;
import org.etfsr.automaton.LexiconFormat;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;

/** The frame of an {@code .etfsr} file: a header, named sections, and a checksum. */
final class SectionFile {
  static final String CODEC = "etfsr";
  static final int VERSION = 1;

  /** A file is read into one array. */
  private static final int MAX_BYTES = 2_000_000_000;

  private static final String BAD_CHECKSUM = "its checksum is wrong or missing";
  private static final int MAX_SECTIONS = 1000;
  private static final int BUFFER_SIZE = 1 << 16;

  private SectionFile() {}

  static void write(Map<String, IOConsumer<DataOutput>> sections, OutputStream stream)
      throws IOException {
    try (IndexOutput out = new OutputStreamIndexOutput(CODEC, CODEC, stream, BUFFER_SIZE)) {
      CodecUtil.writeHeader(out, CODEC, VERSION);
      for (var section : sections.entrySet()) {
        ByteBuffersDataOutput content = new ByteBuffersDataOutput();
        section.getValue().accept(content);
        out.writeString(section.getKey());
        out.writeVLong(content.size());
        content.copyTo(out);
      }
      CodecUtil.writeFooter(out);
      if (out.getFilePointer() > MAX_BYTES) {
        throw new IOException("the model exceeds a file's limit of " + MAX_BYTES + " bytes");
      }
    }
  }

  /** Refuses a file that is too large or cut short by its ends alone, before it fills the heap. */
  static void checkEnds(Path file) throws IOException {
    // A pipe cannot be read twice.
    if (!Files.isRegularFile(file)) {
      return;
    }
    String name = file.toString();
    long size = Files.size(file);
    try (InputStream in = LineReader.openBytes(file)) {
      byte[] header = in.readNBytes(CodecUtil.headerLength(CODEC));
      checkHeader(header, name);
      if (size > MAX_BYTES) {
        throw tooLarge(name);
      }
      in.skipNBytes(Math.max(0, size - header.length - CodecUtil.footerLength()));
      ByteBuffer footer = ByteBuffer.wrap(in.readNBytes(CodecUtil.footerLength()));
      if (footer.limit() < CodecUtil.footerLength() || footer.getInt() != CodecUtil.FOOTER_MAGIC) {
        throw damaged(name, BAD_CHECKSUM);
      }
    }
    // Reading holds the bytes twice for a moment.
    long heap = Runtime.getRuntime().maxMemory();
    if (size > heap / 2) {
      throw new InputException(
          name,
          "has %d MB, more than half of the heap's %d MB; allow more with -Xmx"
              .formatted(size >> 20, heap >> 20));
    }
  }

  private static InputException tooLarge(String name) {
    return new InputException(name, "exceeds the limit of " + MAX_BYTES + " bytes");
  }

  /** The sections by name, each as an input that ends where it does. */
  static Map<String, IndexInput> read(InputStream stream, String name) throws IOException {
    int headerLength = CodecUtil.headerLength(CODEC);
    PushbackInputStream rewindable = new PushbackInputStream(stream, headerLength);
    byte[] header = rewindable.readNBytes(headerLength);
    checkHeader(header, name);
    rewindable.unread(header);
    ByteBuffer bytes = ByteBuffer.wrap(rewindable.readNBytes(MAX_BYTES + 1));
    if (bytes.limit() > MAX_BYTES) {
      throw tooLarge(name);
    }
    IndexInput file =
        new ByteBuffersIndexInput(
            new ByteBuffersDataInput(List.of(bytes.order(ByteOrder.LITTLE_ENDIAN))), name);
    try {
      CodecUtil.checksumEntireFile(file);
    } catch (IOException e) {
      throw damaged(name, BAD_CHECKSUM);
    }
    try {
      long length = file.length() - headerLength - CodecUtil.footerLength();
      return split(file.slice(name, headerLength, Math.max(0, length)));
    } catch (IOException e) {
      throw damaged(name, "its sections do not fit together");
    }
  }

  /** CodecUtil's own check would trust the length of the codec's name. */
  private static void checkHeader(byte[] header, String name) throws IOException {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    CodecUtil.writeHeader(out, CODEC, VERSION);
    byte[] expected = out.toArrayCopy();
    int versionAt = expected.length - Integer.BYTES;
    int compared = Math.min(versionAt, header.length);
    if (!Arrays.equals(header, 0, compared, expected, 0, compared)) {
      throw new InputException(name, "is not an etfsr model; 'etfsr compile' makes one");
    }
    if (header.length < expected.length) {
      throw damaged(name, "it ends within its header");
    }
    int version = ByteBuffer.wrap(header).getInt(versionAt);
    if (version > VERSION) {
      throw newer(name, "format version " + version);
    }
    if (version < VERSION) {
      throw damaged(name, "there is no format version " + version);
    }
  }

  private static Map<String, IndexInput> split(IndexInput body) throws IOException {
    Map<String, IndexInput> sections = new LinkedHashMap<>();
    while (body.getFilePointer() < body.length()) {
      String section = LexiconFormat.readString(body);
      int length = LexiconFormat.readLength(body, 1);
      if (sections.put(section, body.slice(section, body.getFilePointer(), length)) != null
          || sections.size() > MAX_SECTIONS) {
        throw new IOException("surplus section");
      }
      body.skipBytes(length);
    }
    return sections;
  }

  static InputException damaged(String name, String fault) {
    return new InputException(
        name, "is truncated or corrupt (" + fault + "); copy or compile it again");
  }

  static InputException newer(String name, String feature) {
    return new InputException(
        name, "needs a newer etfsr, as it has " + feature + "; upgrade, or compile it again");
  }
}
