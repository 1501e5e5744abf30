package org.capcover.benchmarks.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Catches the first Ctrl-C or SIGTERM, so that a solver can hand in its best result; a second one
 * ends the process as usual. A shutdown hook would not do: it ignores a second Ctrl-C, and plotting
 * cannot start while the JVM shuts down.
 */
final class Interrupts implements AutoCloseable {
  private final Map<Object, Object> replacedHandlers = new HashMap<>();
  private @Nullable Method handle;
  private volatile boolean caught;

  private Interrupts() {}

  /** The JDK keeps {@code sun.misc.Signal} for this use, but javac warns wherever it is named. */
  static Interrupts catchFirst() {
    Interrupts interrupts = new Interrupts();
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              handlerType,
              MethodHandles.publicLookup()
                  .findVirtual(
                      Consumer.class, "accept", MethodType.methodType(void.class, Object.class))
                  .bindTo((Consumer<Object>) unused -> interrupts.onSignal()));
      interrupts.install(signal, signal.getMethod("handle", signal, handlerType), handler);
    } catch (ReflectiveOperationException unavailable) {
      // As under -Xrs: a signal then ends the process at once.
      interrupts.close();
    }
    return interrupts;
  }

  private synchronized void install(Class<?> signalType, Method method, Object handler)
      throws ReflectiveOperationException {
    handle = method;
    for (String name : List.of("INT", "TERM")) {
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      replacedHandlers.put(signal, method.invoke(null, signal, handler));
    }
  }

  private void onSignal() {
    caught = true;
    close();
  }

  boolean caught() {
    return caught;
  }

  @Override
  public synchronized void close() {
    try {
      for (Map.Entry<Object, Object> replaced : replacedHandlers.entrySet()) {
        Objects.requireNonNull(handle).invoke(null, replaced.getKey(), replaced.getValue());
      }
      replacedHandlers.clear();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot restore the signal handlers", e);
    }
  }
}
