package org.winnow.benchmarks;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;

/** Each method on its workload, and on one ten times as long. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {
      "-Djava.awt.headless=true",
      "-XX:MaxRAMPercentage=50",
      "-XX:+UseParallelGC",
      "-XX:NewSize=64m",
      "-XX:NewRatio=95",
      "-XX:InlineSmallCode=500"
    })
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class MethodBenchmark {
  @Param public Workload workload = Workload.MWF;

  @Param({"1", "10"})
  public int length;

  private Optional<Recording> recording = Optional.empty();

  @Setup
  public void simulate() {
    recording = Optional.of(workload.simulate(length));
  }

  /** The last iteration's result is not this one's work. */
  @Setup(Level.Iteration)
  public void collect() {
    System.gc();
  }

  @Benchmark
  public Result clean() {
    return workload.run(recording.orElseThrow());
  }
}
