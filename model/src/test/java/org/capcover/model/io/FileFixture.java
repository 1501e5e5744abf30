package org.capcover.model.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.capcover.model.InputException;
import org.capcover.model.Instance;
import org.junit.jupiter.api.io.TempDir;

/** Writes text to a file and reads it as an instance. */
abstract class FileFixture {
  static final ReadOptions PLAIN = ReadOptions.defaults();
  static final ReadOptions RADIUS_5 = PLAIN.withRadius(5);

  @TempDir Path folder;

  Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The name has no ending, so the format is always detected from the content. */
  InstanceDocument document(String text, ReadOptions options) {
    return InstanceFiles.read(file("input", text), options);
  }

  Instance read(String text, ReadOptions options) {
    return document(text, options).instance();
  }

  void assertRefused(String text, ReadOptions options, String... parts) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.toString())
        .hasMessageContainingAll(parts);
  }

  static String json(Instance instance) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      InstanceFiles.write(instance, bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  static double distance(Instance instance, int ball, int point) {
    return instance.space().probe().distances(ball, new int[] {point})[0];
  }
}
