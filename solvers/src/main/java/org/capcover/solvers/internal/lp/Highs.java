package org.capcover.solvers.internal.lp;

import static org.capcover.solvers.internal.lp.HighsApi.check;

import org.capcover.solvers.internal.Deadline;

/** One silent HiGHS instance, for one model. */
final class Highs implements AutoCloseable {
  private final long highs;
  private volatile boolean stop;

  /** A field, because JNA frees the native side of a callback that nothing refers to. */
  private final HighsApi.Listener listener =
      (type, message, state, answer, userData) -> answer.setInt(0, stop ? 1 : 0);

  Highs() {
    HighsApi.load();
    highs = HighsApi.Highs_create();
    set("output_flag", "false");
  }

  void set(String option, String value) {
    check(
        HighsApi.Highs_setStringOptionValue(highs, option, value),
        "set " + option + " to " + value);
  }

  void set(String option, double value) {
    check(
        HighsApi.Highs_setDoubleOptionValue(highs, option, value),
        "set " + option + " to " + value);
  }

  void pass(LinearModel model, boolean withIntegers) {
    check(
        HighsApi.Highs_passMip(
            highs,
            model.columnCount(),
            model.rowCount(),
            model.termCount(),
            HighsApi.ROW_WISE,
            HighsApi.MINIMISE,
            0,
            model.cost,
            model.columnLower,
            model.columnUpper,
            model.rowLower,
            model.rowUpper,
            model.rowStart,
            model.termColumn,
            model.termValue,
            withIntegers ? model.integrality : null),
        "take the model");
  }

  void start(double[] values) {
    check(HighsApi.Highs_setSolution(highs, values, 0, 0, 0), "take the start");
  }

  /** Solves, and returns the model status. */
  int run(Deadline deadline) {
    set("time_limit", deadline.remaining());
    check(HighsApi.Highs_setCallback(highs, listener, 0), "take a callback");
    for (int type :
        new int[] {
          HighsApi.CALLBACK_SIMPLEX_INTERRUPT,
          HighsApi.CALLBACK_IPM_INTERRUPT,
          HighsApi.CALLBACK_MIP_INTERRUPT
        }) {
      check(HighsApi.Highs_startCallback(highs, type), "start a callback");
    }
    int code = NativeCall.run(this::runAndEndWorkers, deadline, () -> stop = true);
    int status = HighsApi.Highs_getModelStatus(highs);
    check(stop ? 0 : code, "solve (model status " + status + ")");
    return stop && code == HighsApi.ERROR ? HighsApi.MODEL_INTERRUPT : status;
  }

  private int runAndEndWorkers() {
    int code = HighsApi.Highs_run(highs);
    // Despite its name the scheduler belongs to the calling thread, so other solves keep theirs.
    HighsApi.Highs_resetGlobalScheduler(1);
    return code;
  }

  boolean hasSolution() {
    int[] status = new int[1];
    return HighsApi.Highs_getIntInfoValue(highs, "primal_solution_status", status) == 0
        && status[0] == HighsApi.SOLUTION_FEASIBLE;
  }

  double[] values(LinearModel model) {
    double[] values = new double[model.columnCount()];
    check(HighsApi.Highs_getSolution(highs, values, 0, 0, null), "give its solution");
    return values;
  }

  double[] rowDuals(LinearModel model) {
    double[] duals = new double[model.rowCount()];
    check(HighsApi.Highs_getSolution(highs, null, 0, 0, duals), "give its duals");
    return duals;
  }

  /** Returns the nodes of the branch and bound, or −1 if it never started. */
  long nodes() {
    long[] nodes = new long[1];
    return HighsApi.Highs_getInt64InfoValue(highs, "mip_node_count", nodes) == 0 ? nodes[0] : -1;
  }

  double dualBound() {
    double[] bound = new double[1];
    return nodes() >= 0 && HighsApi.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound) == 0
        ? bound[0]
        : -LinearModel.INFINITY;
  }

  @Override
  public void close() {
    HighsApi.Highs_destroy(highs);
  }
}
