package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryBuilder;
import org.etfsr.host.HostStreams;
import org.jspecify.annotations.Nullable;

/** The host's streams as a {@link HostStreams}. */
final class Streams {
  private Streams() {}

  record In(StreamInput in) implements HostStreams.In {
    @Override
    public boolean readBoolean() throws IOException {
      return in.readBoolean();
    }

    @Override
    public int readVInt() throws IOException {
      return in.readVInt();
    }

    @Override
    public long readVLong() throws IOException {
      return in.readVLong();
    }

    @Override
    public float readFloat() throws IOException {
      return in.readFloat();
    }

    @Override
    public String readString() throws IOException {
      return in.readString();
    }

    @Override
    public Map<String, Object> readJsonValues() throws IOException {
      return Objects.requireNonNull(in.readGenericMap());
    }

    @Override
    public @Nullable Object readOptionalQuery() throws IOException {
      return in.readOptionalNamedWriteable(QueryBuilder.class);
    }

    @Override
    public DataInput data() {
      return new InputStreamDataInput(in);
    }
  }

  record Out(StreamOutput out) implements HostStreams.Out {
    @Override
    public void writeBoolean(boolean value) throws IOException {
      out.writeBoolean(value);
    }

    @Override
    public void writeVInt(int value) throws IOException {
      out.writeVInt(value);
    }

    @Override
    public void writeVLong(long value) throws IOException {
      out.writeVLong(value);
    }

    @Override
    public void writeFloat(float value) throws IOException {
      out.writeFloat(value);
    }

    @Override
    public void writeString(String value) throws IOException {
      out.writeString(value);
    }

    @Override
    public void writeJsonValues(Map<String, Object> values) throws IOException {
      out.writeMapWithConsistentOrder(values);
    }

    @Override
    public void writeOptionalQuery(@Nullable Object query) throws IOException {
      out.writeOptionalNamedWriteable((QueryBuilder) query);
    }

    @Override
    public DataOutput data() {
      return new OutputStreamDataOutput(out);
    }
  }
}
