package org.ribosomemuseum.desktop.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * One whole process, with what it printed and its peak resident megabytes.
 *
 * @param seconds by the wall clock
 * @param cpuSeconds in all its threads; on any system but Linux, the same as seconds
 */
record Timed(double seconds, double cpuSeconds, String out, double megabytes) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String JAR = "desktop/target/ribosome-museum.jar";

  static Timed of(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("ribosome-bench", ".txt");
    double cpuBefore = childrenCpuSeconds();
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
    double seconds = (double) (System.nanoTime() - began) / 1e9;
    double cpu = childrenCpuSeconds() - cpuBefore;
    Timed timed = new Timed(seconds, cpu > 0 ? cpu : seconds, Files.readString(out), peak);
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

  /** Million events a second of processor time, beyond those of a shorter run of the same kind. */
  double paceBeyond(Timed shorter) throws IOException {
    return (events() - shorter.events()) / (cpuSeconds - shorter.cpuSeconds) / 1e6;
  }

  private double events() throws IOException {
    return new ObjectMapper().readTree(out).get("events").asDouble();
  }

  /** Of all the processes that this one has waited for: cutime and cstime, in hundredths. */
  private static double childrenCpuSeconds() throws IOException {
    Path stat = Path.of("/proc/self/stat");
    if (!Files.exists(stat)) {
      return 0;
    }
    String[] afterName = Files.readString(stat).replaceFirst(".*\\) ", "").split(" ", -1);
    return (Double.parseDouble(afterName[13]) + Double.parseDouble(afterName[14])) / 100;
  }
}
