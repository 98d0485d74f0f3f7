package org.etfsr.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.IOUtils;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.edit.Fuzziness;

/** Small indices of one text field, closed after each test. */
public abstract class IndexTestCase extends LuceneTestCase {
  protected static final String FIELD = "body";

  /** Compiles during the first search, so the second is on the compiled path. */
  protected final AutomatonCache cache =
      new AutomatonCache(Runnable::run, MemoryBudget.of(Long.MAX_VALUE));

  private final List<Closeable> resources = new ArrayList<>();

  @Override
  public void tearDown() throws Exception {
    IOUtils.close(resources.reversed());
    super.tearDown();
  }

  <T extends Closeable> T closing(T resource) {
    resources.add(resource);
    return resource;
  }

  protected IndexWriter writer() throws IOException {
    Directory directory = closing(newDirectory());
    IndexWriterConfig config = new IndexWriterConfig(new StandardAnalyzer());
    return closing(new IndexWriter(directory, config.setMergePolicy(NoMergePolicy.INSTANCE)));
  }

  protected static void add(IndexWriter writer, List<String> texts) throws IOException {
    for (String text : texts) {
      Document document = new Document();
      document.add(new TextField(FIELD, text, Field.Store.YES));
      writer.addDocument(document);
    }
  }

  /** Indexes the texts into segments that break at random, and compiles them half of the time. */
  protected IndexSearcher index(List<String> texts) throws IOException {
    IndexWriter writer = writer();
    for (String text : texts) {
      add(writer, List.of(text));
      if (random().nextInt(texts.size()) < 2) {
        writer.flush();
      }
    }
    return searcher(writer);
  }

  protected IndexSearcher searcher(IndexWriter writer) throws IOException {
    IndexReader reader = closing(DirectoryReader.open(writer));
    if (random().nextBoolean()) {
      cache.warm(reader, FIELD);
    }
    return new IndexSearcher(reader);
  }

  EtfsrFuzzyQuery.Builder fuzzy(String value, int edits) {
    return EtfsrFuzzyQuery.builder(new Term(FIELD, value))
        .fuzziness(Fuzziness.of(edits))
        .cache(cache);
  }

  /** The texts of the hits, best first. */
  protected static List<String> search(IndexSearcher searcher, Query query) throws IOException {
    List<String> texts = new ArrayList<>();
    for (ScoreDoc hit : searcher.search(query, 1000).scoreDocs) {
      texts.add(searcher.storedFields().document(hit.doc).get(FIELD));
    }
    return texts;
  }
}
