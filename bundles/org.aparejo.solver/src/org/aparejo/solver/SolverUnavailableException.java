package org.aparejo.solver;

/** The solver's native libraries cannot be loaded on this computer. */
public final class SolverUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SolverUnavailableException(String platform, Throwable cause) {
    super("The solver cannot be loaded on " + platform + ": " + cause, cause);
  }
}
