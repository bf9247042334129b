package egx.compute.bulk;

import egx.compute.AffineSemigroup;
import egx.compute.internal.Inputs;
import egx.compute.internal.Semigroup;
import egx.compute.internal.Single;
import egx.compute.internal.budget.Budget;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What to compute.
 *
 * @param properties whether to add the depth and the ring properties
 * @param timeLimit for each semigroup, or null
 */
public record Settings(int characteristic, boolean properties, @Nullable Duration timeLimit) {
  /** Refuses a characteristic that is neither 0 nor a prime. */
  public Settings {
    Inputs.characteristic(characteristic);
  }

  /** The semigroup of these generators, with its clock started. */
  public AffineSemigroup semigroup(long[][] generators) {
    AffineSemigroup semigroup = AffineSemigroup.of(generators).withCharacteristic(characteristic);
    return timeLimit == null ? semigroup : semigroup.withTimeLimit(timeLimit);
  }

  /** Their block of one, with its clock started. */
  Single single(long[][] generators) {
    Budget budget = new Budget(timeLimit);
    long[][] valid = Inputs.generators(generators);
    return new Single(Budget.checked(() -> new Semigroup(valid, budget)), characteristic, budget);
  }
}
