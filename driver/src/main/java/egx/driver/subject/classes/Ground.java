package egx.driver.subject.classes;

import egx.driver.run.Wording;
import egx.driver.sweep.Sweep;
import egx.enumerate.classes.Family;

/** What a {@link ClassSweep} says differently for each kind of ground set. */
public interface Ground {
  Family family();

  Wording wording();

  /** What egx count prints before the classes. The maps are new, and may be added to. */
  Sweep.Counted facts();

  /** The options that make the family smaller, as a list in words. */
  String filters();

  /** The command to turn to if that is not enough. */
  String otherCommand();
}
