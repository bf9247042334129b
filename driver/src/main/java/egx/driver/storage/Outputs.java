package egx.driver.storage;

import egx.driver.io.Console;
import egx.results.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;

/** The single files that a command may write again. Each is named by a path or a URI. */
public final class Outputs {

  private Outputs() {}

  /** Whether the name is free, or its file has nothing to lose, or starts as egx writes one. */
  public static boolean mayWrite(String location, Predicate<String> isOurs) throws IOException {
    Store file = Stores.at(location);
    if (!file.isFile("")) {
      return !file.exists("");
    }
    try (InputStream in = file.open("")) {
      String start = new String(in.readNBytes(1000), StandardCharsets.UTF_8);
      return start.isEmpty() || isOurs.test(start);
    }
  }

  public static void write(String location, String text, Console console) throws IOException {
    Stores.at(location).write("", text.getBytes(StandardCharsets.UTF_8));
    console.note("wrote " + location);
  }
}
