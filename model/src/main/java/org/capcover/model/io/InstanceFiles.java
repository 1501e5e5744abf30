package org.capcover.model.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.capcover.model.Instance;

/** Reads an instance from any {@link Format}, and writes one as JSON. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads an instance.
   *
   * @throws InputException if the file cannot be read, is malformed or is ambiguous
   */
  public static InstanceDocument read(Path file, ReadOptions options) {
    Reading reading = new Reading(file, options);
    return FileAccess.read(file, text -> reading.finish(JsonInstanceReader.read(reading, text)));
  }

  /**
   * Writes an instance as JSON, gzipped if the name ends in .gz. A failure leaves an old file
   * whole.
   */
  public static void write(Instance instance, Path file) {
    FileAccess.write(file, out -> write(instance, out));
  }

  /** Writes an instance as JSON, always in the same bytes. The stream stays open. */
  public static void write(Instance instance, OutputStream out) throws IOException {
    JsonInstanceWriter.write(instance, out);
  }
}
