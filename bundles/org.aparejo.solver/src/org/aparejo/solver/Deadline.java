package org.aparejo.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When a search must stop: at its time limit, or when the user cancels it. */
public record Deadline(long atNanos, BooleanSupplier cancelled) {
  public static Deadline after(Duration limit, BooleanSupplier cancelled) {
    return new Deadline(System.nanoTime() + limit.toNanos(), cancelled);
  }

  public boolean hasPassed() {
    return System.nanoTime() - atNanos > 0 || cancelled.getAsBoolean();
  }

  /** An earlier one, which leaves so many equal shares of the time that remains. */
  public Deadline share(int shares) {
    long now = System.nanoTime();
    return new Deadline(now + (atNanos - now) / shares, cancelled);
  }

  double secondsLeft() {
    return Math.max(0, (atNanos - System.nanoTime()) / 1e9);
  }

  /** An earlier one, which leaves this share of the time that remains. */
  public Deadline less(double share) {
    return new Deadline(atNanos - (long) (share * (atNanos - System.nanoTime())), cancelled);
  }
}
