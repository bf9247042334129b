package egx.results.table;

import egx.results.store.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.jspecify.annotations.Nullable;

/** Reads one Parquet file with Parquet-MR. */
public final class TableReader {
  private TableReader() {}

  /** All rows of a small table. */
  public static <T> List<T> read(Table<T> table, Store store, String name) throws IOException {
    List<T> rows = new ArrayList<>();
    forEach(table, store, name, rows::add);
    return rows;
  }

  /** Passes the rows in order. */
  public static <T> void forEach(Table<T> table, Store store, String name, Consumer<T> consumer)
      throws IOException {
    try (ParquetFileReader reader = open(store, name)) {
      FileMetaData file = reader.getFileMetaData();
      if (!file.getSchema().getFields().equals(table.schema.getFields())) {
        throw new IOException(store.locate(name) + " does not have the columns of its table");
      }
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        ColumnReadStoreImpl columns =
            new ColumnReadStoreImpl(
                pages,
                new DummyRecordConverter(table.schema).getRootConverter(),
                table.schema,
                file.getCreatedBy());
        Cells cells =
            new Cells(
                table.schema.getColumns().stream()
                    .map(columns::getColumnReader)
                    .toArray(ColumnReader[]::new));
        for (long row = 0; row < pages.getRowCount(); row++) {
          consumer.accept(table.fromCells.apply(cells));
          cells.nextRow();
        }
      }
    }
  }

  private static ParquetFileReader open(Store store, String name) throws IOException {
    try {
      return ParquetFileReader.open(
          store.parquet(name), HadoopReadOptions.builder(new Configuration(false)).build());
    } catch (RuntimeException e) {
      throw new IOException(store.locate(name) + " is not a whole Parquet file", e);
    }
  }

  /** Gives the cells of one row, in the order of the schema. */
  static final class Cells {
    private final ColumnReader[] columns;
    private int next;

    private Cells(ColumnReader[] columns) {
      this.columns = columns;
    }

    int int32() {
      return columns[next++].getInteger();
    }

    long int64() {
      return columns[next++].getLong();
    }

    boolean bool() {
      return columns[next++].getBoolean();
    }

    String text() {
      return columns[next++].getBinary().toStringUsingUTF8();
    }

    @Nullable Long optionalInt64() {
      ColumnReader column = columns[next++];
      return column.getCurrentDefinitionLevel() == 0 ? null : column.getLong();
    }

    @Nullable Boolean optionalBool() {
      ColumnReader column = columns[next++];
      return column.getCurrentDefinitionLevel() == 0 ? null : column.getBoolean();
    }

    private void nextRow() {
      for (ColumnReader column : columns) {
        column.consume();
      }
      next = 0;
    }
  }
}
