package org.winnow.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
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
import org.winnow.charts.Figure;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;

/** The spectrogram and the topography of 64 channels at 200 Hz, for 3 and for 30 minutes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {
      "-Djava.awt.headless=true",
      "-XX:+UseParallelGC",
      "-XX:NewSize=64m",
      "-XX:NewRatio=95",
      "-XX:InlineSmallCode=500"
    })
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ViewBenchmark {
  @Param({"Spectrogram", "Topography"})
  public String view = "";

  @Param({"1", "10"})
  public int length;

  private final List<Result> results = new ArrayList<>();

  @Setup
  public void clean() {
    results.add(Workload.MWF.run(Workload.MWF.simulate(length / 10.0)));
  }

  @Benchmark
  public List<Figure> draw() {
    Result made = results.get(0);
    // New signals each time, so that nothing comes from a cache.
    Recording input = made.input().crop(made.input().span());
    return ViewRequest.of(
            List.of(new Result("", input, made.output().crop(input.span()), made.steps())))
        .drawWith(
            View.all().stream().filter(each -> each.name().equals(view)).findFirst().orElseThrow());
  }
}
