package egx.results.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.results.store.Store;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The folder _work of an incomplete run. Only a file with a name that egx uses is ever deleted. */
record WorkFolder(Store store) {
  private static final String LOCK = Run.WORK + "/lock";

  /** The file with the random token of the process that last took the folder. */
  static final String OWNER = Run.WORK + "/owner";

  private static final Set<String> FOLDERS = Set.of(Run.WORK, Commits.FOLDER, Run.ATTEMPTS);

  private static final String TOKEN = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
  private static final Pattern OURS =
      Pattern.compile(
          "_work/(lock|owner|manifest\\.json|commits/\\d{5,}\\.(json|parquet)"
              + ("|attempts/(\\p{XDigit}{64}|-?\\d+-" + TOKEN + "(\\.earlier)?))"));

  /** Whether egx has taken the folder: its owner file holds a token, or the start of one. */
  boolean wasTaken() throws IOException {
    return store.isFile(OWNER) && holdsAToken(OWNER);
  }

  private boolean holdsAToken(String name) throws IOException {
    try (InputStream in = store.open(name)) {
      Matcher token = Pattern.compile(TOKEN).matcher(new String(in.readNBytes(100), UTF_8));
      return token.matches() || token.hitEnd();
    }
  }

  /** Locks the folder for this process, and refuses if another process is writing to it. */
  Closeable lock(Consumer<String> notes) throws IOException {
    requireSafeToWrite();
    String folder = store.locate("");
    String note = "an earlier run holds the lease of " + folder + "; waiting up to ";
    Closeable lock =
        store.tryLock(
            LOCK, wait -> notes.accept(note + wait.toSeconds() + " s to see whether it lives"));
    if (lock == null) {
      throw new RunException(
          "another egx run is writing to " + folder + "; wait for it, or stop it");
    }
    return lock;
  }

  /**
   * Refuses a run in which a write would follow a link, or replace a lock or an owner file that egx
   * did not make. This must precede the locking, since reading the lock file gives up the lock.
   */
  private void requireSafeToWrite() throws IOException {
    for (String folder : List.of(Run.PARTS, Run.WORK, Commits.FOLDER, Run.ATTEMPTS)) {
      if (store.isLink(folder) || store.isFile(folder)) {
        throw RunFiles.inTheWay(store, folder);
      }
      for (String entry : store.list(folder)) {
        String name = folder + "/" + entry;
        if (OURS.matcher(name).matches()
            && (store.isLink(name) || (Set.of(LOCK, OWNER).contains(name) && !holdsAToken(name)))) {
          throw RunFiles.inTheWay(store, name);
        }
      }
    }
  }

  /** Whether _work holds nothing but what the start of a run leaves before its manifest. */
  boolean isOurs() throws IOException {
    return store.isFolder(Run.WORK)
        && hasOnlyOurFiles(Run.WORK)
        && (!store.exists(LOCK) || holdsAToken(LOCK))
        && (store.exists(OWNER) ? wasTaken() : Set.of("lock").containsAll(store.list(Run.WORK)));
  }

  /** Deletes our files in _work or a folder of it, and the folder itself unless others remain. */
  void clear(String name) throws IOException {
    if (hasOnlyOurFiles(name)) {
      store.delete(name);
    } else if (FOLDERS.contains(name) && !store.isLink(name)) {
      for (String entry : store.list(name)) {
        clear(name + "/" + entry);
      }
    }
  }

  /** Whether a name is that of a file of ours, or of a folder of ours with nothing else in it. */
  private boolean hasOnlyOurFiles(String name) throws IOException {
    if (!FOLDERS.contains(name)) {
      return OURS.matcher(name).matches() && !store.isLink(name);
    }
    boolean all = !store.isFile(name) && !store.isLink(name);
    for (String entry : all ? store.list(name) : List.<String>of()) {
      all &= hasOnlyOurFiles(name + "/" + entry);
    }
    return all;
  }
}
