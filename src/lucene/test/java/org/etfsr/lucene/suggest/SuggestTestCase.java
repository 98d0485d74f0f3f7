package org.etfsr.lucene.suggest;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.IOUtils;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.lucene.AutomatonCache;

/** Small indices. A text "x|words" belongs to the tenant x, and those of "gone" are deleted. */
public abstract class SuggestTestCase extends LuceneTestCase {
  static final String FIELD = "body";
  static final Query TENANT_X = new TermQuery(new Term("tenant", "x"));

  Analyzer analyzer = new StandardAnalyzer();
  FieldType type = TextField.TYPE_NOT_STORED;

  private final AutomatonCache cache =
      new AutomatonCache(Runnable::run, MemoryBudget.of(Long.MAX_VALUE));
  private final List<Closeable> resources = new ArrayList<>();

  @Override
  public void tearDown() throws Exception {
    IOUtils.close(resources.reversed());
    super.tearDown();
  }

  /** Each argument is a text, or a number that repeats the next. */
  static List<String> texts(Object... parts) {
    List<String> texts = new ArrayList<>();
    int copies = 1;
    for (Object part : parts) {
      if (part instanceof String text) {
        texts.addAll(Collections.nCopies(copies, text));
      }
      copies = part instanceof Integer number ? number : 1;
    }
    return texts;
  }

  IndexSearcher index(Object... parts) throws IOException {
    return shard(texts(parts));
  }

  IndexSearcher shard(List<String> texts) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig(analyzer);
    try (IndexWriter writer =
        new IndexWriter(
            new ByteBuffersDirectory(), config.setMergePolicy(NoMergePolicy.INSTANCE))) {
      for (String text : texts) {
        int bar = text.indexOf('|');
        writer.addDocument(
            List.of(
                new StringField("tenant", text.substring(0, Math.max(0, bar)), Field.Store.NO),
                new Field(FIELD, text.substring(bar + 1), type)));
        if (texts.size() > 2 && random().nextInt(texts.size()) < 2) {
          writer.flush();
        }
      }
      writer.deleteDocuments(new Term("tenant", "gone"));
      DirectoryReader reader = DirectoryReader.open(writer);
      resources.add(reader);
      return new IndexSearcher(reader);
    }
  }

  /** Builds for the direct or the compiled path, at random. */
  IndexSuggester build(IndexSuggester.Builder<?> builder) {
    builder.cache(random().nextBoolean() ? cache : AutomatonCache.none());
    return builder.build(FIELD, analyzer);
  }

  /** Collects on each shard, and merges in random stages, each through the wire format. */
  List<SuggestEntry> suggest(
      IndexSuggester.Builder<?> builder, String text, IndexSearcher... shards) throws IOException {
    List<Figures> figures = new ArrayList<>();
    for (IndexSearcher shard : shards) {
      figures.add(copy(build(builder).collect(shard, text)));
    }
    while (figures.size() > 1) {
      Collections.shuffle(figures, random());
      List<Figures> some = figures.subList(0, 1 + random().nextInt(figures.size()));
      Figures merged = copy(Figures.merge(some));
      some.clear();
      figures.add(merged);
    }
    return figures.getFirst().rank();
  }

  /** The texts of the first entry's options. */
  List<String> offered(IndexSuggester.Builder<?> builder, String text, IndexSearcher... shards)
      throws IOException {
    return suggest(builder, text, shards).getFirst().options().stream()
        .map(SuggestEntry.Option::text)
        .toList();
  }

  static Figures copy(Figures figures) throws IOException {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    figures.writeTo(out);
    Figures copy = Figures.readFrom(out.toDataInput());
    assertEquals(figures, copy);
    return copy;
  }
}
