package org.capcover.benchmarks.worker;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The process calls that Java lacks. Each does nothing on a system that lacks it too. */
final class Posix {
  private static final int SIGKILL = 9;
  private static final int WNOHANG = 1;
  private static final int PR_SET_PDEATHSIG = 1;
  private static final int PR_SET_CHILD_SUBREAPER = 36;
  private static final @Nullable CLibrary C = load();

  /** The C library. JNA needs the interface to be public. */
  public interface CLibrary extends Library {
    int setsid();

    int kill(int pid, int signal);

    int waitpid(int pid, Pointer status, int options);

    int prctl(int option, NativeLong value);
  }

  private Posix() {}

  private static @Nullable CLibrary load() {
    try {
      return Platform.isWindows() ? null : Native.load(Platform.C_LIBRARY_NAME, CLibrary.class);
    } catch (LinkageError unavailable) {
      return null;
    }
  }

  /** Leaves the parent's session, so that a signal to its process group does not come here. */
  static void leaveSession() {
    if (C != null) {
      C.setsid();
    }
  }

  /** Has the kernel kill this process when the thread that started it ends. */
  static void dieWithParent() {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
  }

  /** Keeps descendants that daemonise in this process's tree. */
  static void adoptOrphans() {
    prctl(PR_SET_CHILD_SUBREAPER, 1);
  }

  private static void prctl(int option, long value) {
    if (C != null && Platform.isLinux()) {
      C.prctl(option, new NativeLong(value));
    }
  }

  /** Collects the children that have ended, and returns whether any child is left. */
  static boolean reapChildren() {
    if (C == null) {
      return ProcessHandle.current().children().findAny().isPresent();
    }
    int ended;
    do {
      ended = C.waitpid(-1, Pointer.NULL, WNOHANG);
    } while (ended > 0);
    return ended == 0;
  }

  /** Kills the process group that this process leads or led, if there is one. */
  static void killGroup(ProcessHandle leader) {
    if (C != null) {
      C.kill((int) -leader.pid(), SIGKILL);
    }
  }
}
