package org.ribosomemuseum.desktop.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** One whole process, by the wall clock, with what it printed and its peak resident megabytes. */
record Timed(double seconds, String out, double megabytes) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String JAR = "desktop/target/ribosome-museum.jar";

  static Timed of(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("ribosome-bench", ".txt");
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    double peak = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    Timed timed =
        new Timed((double) (System.nanoTime() - began) / 1e9, Files.readString(out), peak);
    Files.delete(out);
    if (process.exitValue() != 0) {
      throw new IOException(command + " exited with " + process.exitValue());
    }
    return timed;
  }

  /** From /proc, so it is 0 on any system but Linux. */
  static double peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }

  static String spread(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return String.format(
        Locale.ROOT,
        "%7.2f  (%.2f to %.2f)",
        sorted.get(sorted.size() / 2),
        sorted.get(0),
        sorted.get(sorted.size() - 1));
  }

  double millionsASecond() throws IOException {
    return new ObjectMapper().readTree(out).get("events").asDouble() / seconds / 1e6;
  }
}
