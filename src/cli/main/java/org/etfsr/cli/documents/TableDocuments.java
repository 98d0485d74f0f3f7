package org.etfsr.cli.documents;

import static org.etfsr.io.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.etfsr.cli.documents.TableRows.Row;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.io.TotalRow;

/** Reads a CSV or TSV export: a document a row, whose fields the header names. */
final class TableDocuments {
  /** The separator is chosen from this many lines. */
  private static final int SAMPLE_SIZE = 200;

  private static final Pattern FILE_NAME = Pattern.compile("(?i)\\.(csv|tsv|tab)$");

  /**
   * Matches the cells that are read as numbers. A code such as 007 stays text, since it would lose
   * its zeros.
   */
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d{1,6})?");

  private final String name;
  private final Consumer<String> warnings;
  private List<String> header = List.of();

  private TableDocuments(String name, Consumer<String> warnings) {
    this.name = name;
    this.warnings = warnings;
  }

  /**
   * Returns whether a file is a table, judging by its name, or by a header above rows of equal
   * width.
   */
  static boolean fills(LineReader lines, List<String> fields) throws IOException {
    if (FILE_NAME.matcher(lines.name()).find()) {
      return true;
    }
    TableRows table = TableRows.sample(lines.lookAhead(SAMPLE_SIZE));
    TableHeader found = TableHeader.find(table, fields);
    if (found == null || table.width() < 2) {
      return false;
    }
    boolean tabsAboveNumbers = found.certain() && table.separator() == '\t';
    return (tabsAboveNumbers || TableHeader.isNamed(table.rows().get(found.index()), fields))
        && table.isEvenFrom(found.index());
  }

  static void read(
      LineReader lines, List<String> fields, Consumer<String> warnings, RawDocument.Sink sink)
      throws IOException {
    char separator = TableRows.sample(lines.lookAhead(SAMPLE_SIZE)).separator();
    TableRows table = TableRows.parse(lines.readRest(), separator);
    if (table.faultyLine() > 0) {
      throw new InputException(
          lines.name(),
          table.faultyLine(),
          "has a quoted cell that does not end at its closing quote; write \"\" for a quote in one");
    }
    TableDocuments documents = new TableDocuments(lines.name(), warnings);
    for (Row row : documents.withoutTotal(documents.belowHeader(table, fields))) {
      // Exports that were joined repeat their header.
      if (!row.cells().equals(documents.header)) {
        sink.accept(RawDocument.of(documents.fields(row), row.line()));
      }
    }
  }

  private List<Row> belowHeader(TableRows table, List<String> fields) {
    List<Row> rows = table.rows();
    TableHeader found = TableHeader.find(table, fields);
    if (found == null) {
      if (!rows.isEmpty()) {
        warn(
            rows.getFirst(),
            "found no header, so read " + show(rows.getFirst()) + " as a document");
      }
      return rows;
    }
    rows.subList(0, found.index()).forEach(row -> warn(row, "skipped the title " + show(row)));
    Row names = rows.get(found.index());
    header = names.cells();
    if (!found.certain()) {
      warn(names, "read " + show(names) + " as the header; if it is a document, put one above it");
    }
    return rows.subList(found.index() + 1, rows.size());
  }

  private List<Row> withoutTotal(List<Row> rows) {
    if (rows.size() < 2 || header.size() < 2) {
      return rows;
    }
    List<String> last = rows.getLast().filled();
    // A real document with the title "Total" would have its id in the first cell.
    if (TotalRow.isLabel(last.getFirst())
        && last.stream().skip(1).allMatch(TableHeader::isNumber)) {
      warn(rows.getLast(), "skipped the total " + show(rows.getLast()));
      return rows.subList(0, rows.size() - 1);
    }
    return rows;
  }

  private JsonNode fields(Row row) throws InputException {
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cells().get(column);
      if (cell.isEmpty()) {
        continue;
      }
      if (column >= header.size() && !header.isEmpty()) {
        throw new InputException(
            name,
            row.line(),
            "has more cells than the header's %d; put quotes around a cell that holds the separator"
                .formatted(header.size()));
      }
      JsonNode value =
          NUMBER.matcher(cell).matches()
              ? DecimalNode.valueOf(new BigDecimal(cell))
              : TextNode.valueOf(cell);
      String key = columnName(column);
      JsonNode twin = fields.get(key);
      fields.set(key, twin == null ? value : fields.arrayNode().add(twin).add(value));
    }
    return fields;
  }

  private String columnName(int column) {
    String written = column < header.size() ? header.get(column) : "";
    if (written.equalsIgnoreCase(Document.ID)) {
      return Document.ID;
    }
    return written.isEmpty() ? Integer.toString(column + 1) : written;
  }

  private static String show(Row row) {
    return quote(String.join(Document.VALUE_SEPARATOR, row.filled()));
  }

  private void warn(Row row, String message) {
    warnings.accept(InputException.place(name, row.line()) + ": " + message);
  }
}
