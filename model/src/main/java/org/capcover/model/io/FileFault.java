package org.capcover.model.io;

import java.nio.file.Path;
import org.capcover.model.InputException;

/** Bad input whose message already names its file. */
final class FileFault extends InputException {
  private static final long serialVersionUID = 1L;

  /** Takes a fault whose message begins with its file. */
  FileFault(InputException named) {
    super(String.valueOf(named.getMessage()), named);
  }

  FileFault(Path file, String cause) {
    super(file + ": " + cause);
  }

  FileFault(Path file, String place, String cause) {
    super(file + ", " + place + ": " + cause);
  }
}
