package egx.driver.storage;

import egx.driver.io.Console;
import egx.results.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The single files that a command may write again. Each is named by a path or a URI. */
public final class Outputs {
  /** The tags with which a page or a picture opens, up to its first text or comment. */
  private static final Pattern OPENING = Pattern.compile("(?:<(?!!--)[^<>]*+>?\\s*+)*+");

  private Outputs() {}

  /** Whether the name is free, or is that of a file whose opening tags show that egx wrote it. */
  public static boolean mayWrite(String location, Predicate<String> isOurs) throws IOException {
    Store file = Stores.at(location);
    if (!file.isFile("")) {
      return !file.exists("");
    }
    try (InputStream in = file.open("")) {
      Matcher opening = OPENING.matcher(new String(in.readNBytes(1000), StandardCharsets.UTF_8));
      return opening.lookingAt() && isOurs.test(opening.group());
    }
  }

  public static void write(String location, String text, Console console) throws IOException {
    Stores.at(location).write("", text.getBytes(StandardCharsets.UTF_8));
    console.note("wrote " + location);
  }
}
