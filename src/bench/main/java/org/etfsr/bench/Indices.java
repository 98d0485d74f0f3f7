package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.lucene.AutomatonCache;

/** Stock Lucene indices on disk, built on first use. */
final class Indices {
  static final String FIELD = "body";

  private Indices() {}

  /** The corpus in random order, in segments of equal size. */
  static DirectoryReader open(Corpus corpus, int segments) throws IOException {
    Directory directory =
        FSDirectory.open(Folders.work().resolve("index").resolve(corpus + "-" + segments));
    if (!DirectoryReader.indexExists(directory)) {
      List<String> documents = new ArrayList<>(corpus.documents());
      Collections.shuffle(documents, new Random(0));
      IndexWriterConfig config =
          new IndexWriterConfig(new WhitespaceAnalyzer())
              .setRAMBufferSizeMB(1_900)
              .setMaxBufferedDocs(Math.ceilDiv(documents.size(), segments))
              .setMergePolicy(NoMergePolicy.INSTANCE);
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (String text : documents) {
          add(writer, text);
        }
      }
    }
    DirectoryReader reader = DirectoryReader.open(directory);
    if (reader.leaves().size() != segments) {
      throw new IllegalStateException(corpus + " has " + reader.leaves().size() + " segments");
    }
    return reader;
  }

  /** One segment on the compiled path, without a query cache. */
  static IndexSearcher inMemory(List<String> documents, Analyzer analyzer) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (String text : documents) {
        add(writer, text);
      }
      writer.forceMerge(1);
    }
    IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(directory));
    searcher.setQueryCache(null);
    AutomatonCache.shared().warm(searcher.getIndexReader(), FIELD);
    return searcher;
  }

  static void add(IndexWriter writer, String text) throws IOException {
    writer.addDocument(List.of(new TextField(FIELD, text, Field.Store.NO)));
  }

  static AutomatonCache compiled(DirectoryReader reader) throws IOException {
    AutomatonCache cache = new AutomatonCache(Runnable::run, MemoryBudget.of(Long.MAX_VALUE));
    cache.warm(reader, FIELD);
    return cache;
  }
}
