package org.capcover.model.io;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.capcover.model.Instance;
import org.capcover.model.Posed;

/**
 * Exports the paper's integer program for any ILP solver. Variable {@code y3} opens the ball at
 * position 3, and {@code x7_3} is the share of point 7 that it serves.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Writes CPLEX LP or free MPS, as the name's ending .lp or .mps says; a further .gz compresses.
   */
  public static void write(Instance instance, Posed posed, Path file) {
    String extension = FileAccess.extension(file);
    if (!extension.equals("lp") && !extension.equals("mps")) {
      throw new FileFault(file, "the name of a model file must end in .lp or .mps");
    }
    IntegerProgram program = new IntegerProgram(instance, posed);
    FileAccess.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          if (extension.equals("lp")) {
            new LpWriter(program, text).write();
          } else {
            new MpsWriter(program, text).write();
          }
          text.flush();
        });
  }
}
