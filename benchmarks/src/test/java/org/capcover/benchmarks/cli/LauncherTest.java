package org.capcover.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a copy of the launcher in a small checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.toRealPath().resolve("a checkout");
    source = Files.createDirectories(checkout.resolve("benchmarks/src/main")).resolve("Main.java");
    for (Path file :
        List.of(source, checkout.resolve("pom.xml"), checkout.resolve("benchmarks/pom.xml"))) {
      Files.writeString(file, "");
    }
    script(checkout.resolve("capcover"), Files.readString(Path.of("../capcover")));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/capcover"));
    script(folder.resolve("bin/java"), "#!/bin/sh\nprintf '[%s]' \"$@\"\nexit 3\n");
    maven("sleep 0.3");
  }

  private void maven(String lastStep) throws IOException {
    script(
        folder.resolve("bin/mvn"),
        "#!/bin/sh\necho built | tee -a builds\nmkdir -p benchmarks/target\ntouch benchmarks/target/capcover.jar\n"
            + lastStep
            + "\n");
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("link").toString(), "two words", "*")
            .directory(folder.toFile());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("CAPCOVER_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
    return builder.start();
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  @Test
  void buildsOnceForTwoStartsAndPassesEverythingOn() throws Exception {
    for (Process process : List.of(start(), start())) {
      assertThat(process.waitFor()).isEqualTo(3);
      assertThat(process.inputReader().readLine())
          .doesNotContain("SerialGC")
          .endsWith(
              "[-Xmx1g][-XX:+UseG1GC][-jar]["
                  + checkout
                  + "/benchmarks/target/capcover.jar][two words][*]");
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void rebuildsOnlyWhenASourceIsNewer() throws Exception {
    start().waitFor();
    start().waitFor();
    assertThat(builds()).isEqualTo(1);
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 2000));
    start().waitFor();
    assertThat(builds()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 1", "kill -9 $(readlink target/launcher.lock | sed 's/.*://')"})
  void neverRunsTheJarOfABuildThatFailedOrWasKilled(String failure) throws Exception {
    maven(failure);
    assertThat(start().waitFor()).isNotIn(0, 3);
    maven("");
    assertThat(start().waitFor()).isEqualTo(3);
    assertThat(builds()).isEqualTo(2);
  }
}
