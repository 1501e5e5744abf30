package org.capcover.benchmarks.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.capcover.model.InputException;
import org.jspecify.annotations.Nullable;

/** Slurm's commands. Jobs are found by name, which is known before they are submitted. */
final class SlurmClient {
  private static final Pattern MAX_ARRAY_SIZE = Pattern.compile("MaxArraySize\\s*=\\s*(\\d+)");
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  private SlurmClient() {}

  static int maxArraySize() throws InterruptedException {
    Matcher size = MAX_ARRAY_SIZE.matcher(call(List.of("scontrol", "show", "config")));
    int most = size.find() ? Integer.parseInt(size.group(1)) : 0;
    if (most == 0) {
      throw new InputException(
          "this Slurm cluster does not allow job arrays: its MaxArraySize is 0");
    }
    return most;
  }

  static void submit(List<String> arguments) throws InterruptedException {
    call(Stream.concat(Stream.of("sbatch"), arguments.stream()).toList());
  }

  static void cancel(String jobName) throws InterruptedException {
    call(List.of("scancel", "--name=" + jobName));
  }

  /** Returns the state of each job that Slurm still remembers, by name and then array index. */
  static Map<String, Map<Integer, String>> states(List<String> jobNames)
      throws InterruptedException {
    Map<String, Map<Integer, String>> states = new HashMap<>();
    String listing =
        call(
            List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--format=%j|%K|%T",
                "--name=" + String.join(",", jobNames)));
    for (String line : listing.lines().toList()) {
      String[] fields = line.trim().split("\\|", -1);
      if (fields.length == 3 && fields[1].matches("\\d{1,9}")) {
        states
            .computeIfAbsent(fields[0], name -> new HashMap<>())
            .put(Integer.valueOf(fields[1]), fields[2]);
      }
    }
    return states;
  }

  /** Returns whether a job in this state may still run. A job that Slurm has forgotten has none. */
  static boolean isLive(@Nullable String state) {
    return state != null && !ENDED.contains(state);
  }

  private static String call(List<String> command) throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's own filters for these two would hide our jobs.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new InputException(
            command.get(0) + " failed: " + printed.strip().replace("\n", "; "));
      }
      return printed;
    } catch (IOException missing) {
      throw new InputException(
          "cannot start " + command.get(0) + "; Slurm's commands must be on the PATH", missing);
    }
  }
}
