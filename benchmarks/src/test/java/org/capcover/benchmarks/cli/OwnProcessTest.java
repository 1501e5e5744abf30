package org.capcover.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own shows: signals, the locale, and a full heap. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class OwnProcessTest {
  @TempDir Path folder;

  private Process start(String command) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx100m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    words.addAll(List.of(command.split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out.txt").toFile());
    builder.environment().put("LC_ALL", "C");
    return builder.start();
  }

  @Test
  void anInterruptedSearchSavesItsBestCover() throws Exception {
    Invocation.in(folder, "generate disks --points 3000 --out @disks.json").ended(0);
    Process process = start("solve disks.json --solver search --time-limit 600 --out cover.json");
    try {
      assertThat(process.errorReader().lines().filter(line -> line.contains("cost")).findFirst())
          .isPresent();
      // SIGTERM, which is handled as SIGINT is, but which no background shell has told us to
      // ignore.
      process.toHandle().destroy();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("out.txt")).content().contains("feasible");
    Invocation.in(folder, "verify @disks.json @cover.json").ended(0);
  }

  @Test
  void outputIsUtf8InAnyLocale() throws Exception {
    Files.writeString(folder.resolve("line.json"), InstanceCommandsTest.LINE);
    assertThat(start("solve line.json --solver greedy").waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("out.txt"))).contains("Süd");
  }

  @Test
  void aFullHeapSaysHowToRaiseIt() throws Exception {
    Process process = start("generate clustered --points 20000000 --out huge.json");
    assertThat(process.errorReader().lines())
        .singleElement()
        .asString()
        .contains("out of memory", "CAPCOVER_JAVA_OPTS=-Xmx");
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
