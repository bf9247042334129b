package egx.driver.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.storage.Stores;
import egx.results.store.Store;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts an export where it was asked for, and overwrites nothing. */
public final class Exporter {
  private final Target target;
  private final Console console;

  public Exporter(Target target, Console console) {
    this.target = target;
    this.console = console;
  }

  /** With no path, writes to standard output. */
  public void write(List<Exported> rows, @Nullable String out) throws IOException {
    if (out == null) {
      if (target.isFilePerRow() && rows.size() > 1) {
        throw new UsageException(
            "this system reads one semigroup a file, and " + rows.size() + " match; add --out DIR");
      }
      console.print(target.text(rows));
      return;
    }
    Store store = Stores.at(out);
    Map<String, String> files = new LinkedHashMap<>();
    if (!target.isFilePerRow()) {
      files.put("", target.text(rows));
    } else if (store.exists("") && !store.isFolder("")) {
      throw new UsageException(out + " is not a folder, which --out must be for this system");
    } else {
      rows.forEach(row -> files.put(target.fileName(row), target.text(List.of(row))));
    }
    for (String name : files.keySet()) {
      if (store.exists(name)) {
        throw new UsageException(
            store.locate(name) + " exists; remove it, or choose another --out");
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      store.write(file.getKey(), file.getValue().getBytes(UTF_8));
    }
    console.note("wrote " + Text.count(rows.size(), "semigroup", "semigroups") + " to " + out);
  }
}
