package org.etfsr.host;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;

/** A host's streams between nodes. The percolator also stores what is written to them. */
public final class HostStreams {
  private HostStreams() {}

  /** Reads what an {@link Out} wrote. */
  public interface In {
    boolean readBoolean() throws IOException;

    int readVInt() throws IOException;

    long readVLong() throws IOException;

    float readFloat() throws IOException;

    String readString() throws IOException;

    Map<String, Object> readJsonValues() throws IOException;

    @Nullable Object readOptionalQuery() throws IOException;

    /** The same stream, for what the library reads itself. */
    DataInput data();

    default @Nullable String readOptionalString() throws IOException {
      return readBoolean() ? readString() : null;
    }
  }

  /** Equal values give equal bytes, which the request cache takes for its key. */
  public interface Out {
    void writeBoolean(boolean value) throws IOException;

    void writeVInt(int value) throws IOException;

    void writeVLong(long value) throws IOException;

    void writeFloat(float value) throws IOException;

    void writeString(String value) throws IOException;

    void writeJsonValues(Map<String, Object> values) throws IOException;

    void writeOptionalQuery(@Nullable Object query) throws IOException;

    DataOutput data();

    default void writeOptionalString(@Nullable String value) throws IOException {
      writeBoolean(value != null);
      if (value != null) {
        writeString(value);
      }
    }
  }
}
