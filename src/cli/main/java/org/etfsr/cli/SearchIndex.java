package org.etfsr.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.etfsr.cli.documents.Document;
import org.etfsr.cli.documents.DocumentReader;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;

/** An open Lucene index, and the fields to search in it. */
record SearchIndex(DirectoryReader reader, List<String> fields) implements Closeable {
  /** Indexes a file of documents in memory. */
  static SearchIndex ofDocuments(
      LineReader lines, List<String> fields, Analyzer analyzer, Terminal terminal)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    // This merge policy keeps the documents in the file's order, which then breaks ties in score.
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer).setMergePolicy(new LogByteSizeMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      DocumentReader.read(
          lines,
          fields,
          terminal::warn,
          document ->
              writer.addDocument(
                  List.of(
                      new StoredField(Document.ID, document.id()),
                      new TextField(Document.TEXT, document.text(), Field.Store.YES))));
    }
    return new SearchIndex(DirectoryReader.open(directory), List.of(Document.TEXT));
  }

  /** Opens an index for reading. If no fields are named, all but the id are searched. */
  static SearchIndex open(Path folder, List<String> fields) throws IOException {
    DirectoryReader reader = openReader(folder);
    List<String> indexed = FieldInfos.getIndexedFields(reader).stream().sorted().toList();
    for (String field : fields) {
      if (!indexed.contains(field)) {
        IOUtils.close(reader, reader.directory());
        throw new InputException("--field", field + " is not among the indexed fields " + indexed);
      }
    }
    return new SearchIndex(
        reader,
        fields.isEmpty()
            ? indexed.stream().filter(field -> !field.equals(Document.ID)).toList()
            : fields);
  }

  private static DirectoryReader openReader(Path folder) throws IOException {
    // Lucene would create a missing folder.
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), "no such folder");
    }
    Directory directory = FSDirectory.open(folder);
    try {
      return DirectoryReader.open(directory);
    } catch (IndexNotFoundException e) {
      directory.close();
      throw new InputException(folder.toString(), "holds no Lucene index");
    } catch (CorruptIndexException
        | IndexFormatTooOldException
        | IndexFormatTooNewException
        | IllegalArgumentException e) {
      directory.close();
      throw new InputException(folder.toString(), "cannot be read: " + e.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, reader.directory());
  }
}
