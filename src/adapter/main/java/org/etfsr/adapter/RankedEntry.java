package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.search.suggest.Suggest.Suggestion.Entry;
import org.elasticsearch.xcontent.Text;
import org.elasticsearch.xcontent.XContentBuilder;
import org.etfsr.lucene.suggest.SuggestEntry;

/** A {@link SuggestEntry} in the shape of a stock reply. */
final class RankedEntry extends Entry<RankedEntry.RankedOption> {
  RankedEntry(SuggestEntry entry, boolean withCounts) {
    super(new Text(entry.text()), entry.offset(), entry.length());
    entry.options().forEach(option -> addOption(new RankedOption(option, withCounts)));
  }

  RankedEntry(StreamInput in) throws IOException {
    super(in);
  }

  @Override
  protected RankedOption newOption(StreamInput in) throws IOException {
    return new RankedOption(in);
  }

  static final class RankedOption extends Entry.Option {
    private final boolean withCounts;
    private final long freq;
    private final int edits;

    RankedOption(SuggestEntry.Option option, boolean withCounts) {
      super(
          new Text(option.text()),
          option.highlighted() == null ? null : new Text(option.highlighted()),
          option.score(),
          withCounts ? null : option.freq() > 0);
      this.withCounts = withCounts;
      freq = option.freq();
      edits = option.edits();
    }

    RankedOption(StreamInput in) throws IOException {
      super(in);
      withCounts = in.readBoolean();
      freq = in.readVLong();
      edits = in.readVInt();
    }

    @Override
    public void writeTo(StreamOutput out) throws IOException {
      super.writeTo(out);
      out.writeBoolean(withCounts);
      out.writeVLong(freq);
      out.writeVInt(edits);
    }

    @Override
    public XContentBuilder toXContent(XContentBuilder builder, Params params) throws IOException {
      super.toXContent(builder, params);
      return withCounts ? builder.field("freq", freq).field("edits", edits) : builder;
    }
  }
}
