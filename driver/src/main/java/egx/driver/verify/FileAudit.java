package egx.driver.verify;

import egx.driver.Text;
import egx.results.Run;
import egx.results.store.Checksum;
import egx.results.store.Store;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares the files of a run with their recorded checksums. */
final class FileAudit {
  private FileAudit() {}

  static void check(Run run, List<String> problems) throws IOException {
    Store store = run.store();
    int before = problems.size();
    for (Checksum file : run.manifest().files()) {
      compare(store, file, problems);
    }
    if (problems.size() > before) {
      // The list of parts is among those files, so it cannot be trusted.
      return;
    }
    Set<String> recorded = new HashSet<>();
    for (Checksum part : run.parts()) {
      recorded.add(part.name());
      compare(store, part, problems);
    }
    for (String name : run.manifest().complete() ? store.list(Run.PARTS) : List.<String>of()) {
      if (!recorded.contains(Run.PARTS + "/" + name) && !name.startsWith(".")) {
        problems.add(
            store.locate(Run.PARTS + "/" + name)
                + " belongs to no work unit; a reader of the folder would count its rows twice");
      }
    }
  }

  private static void compare(Store store, Checksum recorded, List<String> problems)
      throws IOException {
    String location = store.locate(recorded.name());
    if (!store.exists(recorded.name())) {
      problems.add(location + " is missing");
      return;
    }
    Checksum found = Checksum.of(store, recorded.name());
    if (found.bytes() != recorded.bytes()) {
      problems.add(
          location
              + " has "
              + Text.number(found.bytes())
              + " bytes, not the recorded "
              + Text.number(recorded.bytes()));
    } else if (!found.equals(recorded)) {
      problems.add(location + " was altered: its checksum is not the recorded one");
    }
  }
}
