package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.rest.action.search.RestSearchAction;
import org.elasticsearch.search.aggregations.Aggregation;
import org.elasticsearch.search.suggest.Suggest.Suggestion;
import org.elasticsearch.xcontent.XContentBuilder;
import org.etfsr.lucene.suggest.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A suggester's reply. A shard's has only figures. A reduce adds the entries, and keeps the
 * figures, because a cross-cluster search reduces again.
 */
final class EtfsrSuggestion extends Suggestion<RankedEntry> {
  private final SuggesterKind<?> kind;
  private final Figures figures;

  EtfsrSuggestion(SuggesterKind<?> kind, String name, int size, Figures figures) {
    super(name, size);
    this.kind = kind;
    this.figures = figures;
  }

  EtfsrSuggestion(SuggesterKind<?> kind, StreamInput in) throws IOException {
    super(in);
    this.kind = kind;
    figures = Figures.readFrom(new InputStreamDataInput(in));
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    super.writeTo(out);
    figures.writeTo(new OutputStreamDataOutput(out));
  }

  @Override
  protected RankedEntry newEntry(StreamInput in) throws IOException {
    return new RankedEntry(in);
  }

  @Override
  public EtfsrSuggestion reduce(List<Suggestion<RankedEntry>> shards) {
    Figures all = Figures.merge(shards.stream().map(it -> ((EtfsrSuggestion) it).figures).toList());
    EtfsrSuggestion reduced = new EtfsrSuggestion(kind, name, size, all);

    all.rank().forEach(entry -> reduced.addTerm(new RankedEntry(entry, kind.repliesWithCounts())));
    return reduced;
  }

  /** Clients choose a parser by the type in the key, and know only the stock ones. */
  @Override
  public XContentBuilder toXContent(XContentBuilder builder, Params params) throws IOException {
    boolean typed = params.paramAsBoolean(RestSearchAction.TYPED_KEYS_PARAM, false);
    String type = HostCalls.typeForClients(kind);
    builder.startArray(typed ? type + Aggregation.TYPED_KEYS_DELIMITER + name : name);
    for (RankedEntry entry : entries) {
      entry.toXContent(builder.startObject(), params).endObject();
    }
    return builder.endArray();
  }

  @Override
  public String getWriteableName() {
    return kind.name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other)
        && other instanceof EtfsrSuggestion that
        && figures.equals(that.figures);
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), figures);
  }
}
