package org.winnow.evaluation.views;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.winnow.api.Band;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.charts.Charts;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Focus;
import org.winnow.charts.Table;
import org.winnow.charts.Theme;
import org.winnow.numerics.Spectrum;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.Welch;

/**
 * Power over time and frequency.
 *
 * @param decibels columns × bins, in dB re 1 µV²/Hz; −∞ where there is no power
 * @param time what the columns divide equally, in seconds from the recording's first sample
 * @param resolution the width of a bin, in Hz
 */
public record Spectrogram(List<double[]> decibels, Focus.Period time, double resolution) {

  private static final String UNIT = "dB re 1 µV²/Hz";

  private static final int MAX_COLUMNS = 1200;
  private static final int MAX_ROWS = 600;

  /** More columns than this for each window's length would only repeat each other. */
  private static final int COLUMNS_PER_WINDOW = 4;

  /** The window, in seconds, that suits a view of so many: from 2 s down to a blink's length. */
  public static double windowFor(double seconds) {
    return seconds > 240 ? 2 : seconds > 15 ? 1 : seconds > 3 ? 0.5 : 0.25;
  }

  /**
   * The mean over {@code rows} within {@code span}, which is not empty. A column longer than the
   * window averages all of its time. {@code check} may throw to stop the work.
   */
  public static Spectrogram of(
      Recording recording, Signal signal, int[] rows, Span span, Welch welch, Runnable check) {
    long samples = span.length();
    // A short span has time to spare for smooth columns.
    long wanted = Math.max(Math.min(samples, 200), COLUMNS_PER_WINDOW * samples / welch.window());
    int columns = (int) Math.min(MAX_COLUMNS, wanted);
    List<Span> segments = recording.segments();
    List<double[]> decibels =
        IntStream.range(0, columns)
            .parallel()
            .mapToObj(
                column -> {
                  check.run();
                  Span own =
                      new Span(
                          span.start() + column * samples / columns,
                          span.start() + (column + 1) * samples / columns);
                  List<Span> spans =
                      Spans.intersect(List.of(reach(own, recording, welch.window())), segments);
                  return meanDecibels(
                      Arrays.stream(rows).mapToObj(row -> welch.of(signal, row, spans)).toList(),
                      welch);
                })
            .toList();
    double rate = recording.rate();
    return new Spectrogram(
        decibels, new Focus.Period(span.start() / rate, span.end() / rate), rate / welch.window());
  }

  /** Overlapping its neighbours by half a window gives a column's edges their full weight. */
  private static Span reach(Span column, Recording recording, int window) {
    return column.centred(
        column.length() * 2 <= window ? window : column.length() + window,
        column.length() < window
            ? recording.segmentAt((column.start() + column.end()) / 2)
            : recording.span());
  }

  /** The mean of some channels' spectra, in dB re 1 µV²/Hz. */
  static double[] meanDecibels(List<Spectrum> spectra, Welch welch) {
    double[] mean = new double[welch.window() / 2 + 1];
    for (Spectrum spectrum : spectra) {
      Arrays.setAll(mean, bin -> mean[bin] + spectrum.density(bin) / spectra.size());
    }
    Arrays.setAll(mean, bin -> 10 * Math.log10(mean[bin]));
    return mean;
  }

  /** The level of the cell nearest to a time and frequency. */
  public double at(double seconds, double hertz) {
    double share = (seconds - time.start()) / (time.end() - time.start());
    double[] column =
        decibels.get((int) Math.max(0, Math.min(decibels.size() - 1, share * decibels.size())));
    return column[(int) Math.max(0, Math.min(column.length - 1, Math.round(hertz / resolution)))];
  }

  /** Every cell up to a frequency, timed at the middle of its column. */
  public Table table(double top) {
    List<List<Object>> rows = new ArrayList<>();
    double width = (time.end() - time.start()) / decibels.size();
    for (int column = 0; column < decibels.size(); column++) {
      for (int bin = 0; bin < decibels.get(column).length && bin * resolution <= top; bin++) {
        rows.add(
            List.of(
                time.start() + (column + 0.5) * width,
                bin * resolution,
                decibels.get(column)[bin]));
      }
    }
    return new Table(List.of("time (s)", "frequency (Hz)", "power (" + UNIT + ")"), rows);
  }

  /** The highest frequency, in Hz. */
  public double nyquist() {
    return (decibels.get(0).length - 1) * resolution;
  }

  /** The colours for {@code range} dB down from the highest peak of {@code inputs}. */
  public static ColourScale scale(Collection<Spectrogram> inputs, double range) {
    double peak = Math.ceil(inputs.stream().mapToDouble(Spectrogram::peak).max().orElseThrow());
    return ColourScale.sequential(peak - range, peak, UNIT);
  }

  /** {@code focus} with the time and band of a box in seconds by Hz. */
  public static Focus boxed(Rectangle2D box, Focus focus) {
    double low = Math.floor(10 * Math.max(0, box.getMinY())) / 10;
    double high = Math.max(low + 0.1, Math.ceil(10 * box.getMaxY()) / 10);
    return focus
        .withPeriod(new Focus.Period(box.getMinX(), box.getMaxX()))
        .withBand(Band.between(low, high));
  }

  /** The cells on axes of time and frequency. */
  public XYPlot plot(ColourScale scale, FrequencyAxis axis, Theme theme) {
    XYPlot plot = Charts.plot("Time (s)", "Frequency (Hz)", theme);
    if (axis.logarithmic()) {
      plot.setRangeAxis(Charts.logAxis("Frequency (Hz)", theme));
    }
    plot.getDomainAxis().setRange(time.start(), time.end());
    plot.getRangeAxis().setRange(axis.low(), axis.high());
    // Several rows to a bin put its edges where they belong.
    int rows =
        axis.logarithmic()
            ? MAX_ROWS
            : (int) Math.min(MAX_ROWS, Math.ceil(8 * axis.high() / resolution));
    plot.addAnnotation(
        new XYDataImageAnnotation(
            image(scale, axis, rows),
            time.start(),
            axis.low(),
            time.end() - time.start(),
            axis.high() - axis.low()));
    return plot;
  }

  /** The level that all but a few cells stay under. */
  private double peak() {
    double[] sorted =
        decibels.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : Statistics.quantileOfSorted(sorted, 0.998);
  }

  /**
   * A pixel across for each column, and {@code height} pixels along {@code axis}. A pixel that
   * covers several bins shows the strongest, so that no narrow line is lost. Above the highest
   * frequency it is clear.
   */
  public BufferedImage image(ColourScale scale, FrequencyAxis axis, int height) {
    BufferedImage image = new BufferedImage(decibels.size(), height, BufferedImage.TYPE_INT_ARGB);
    int last = decibels.get(0).length - 1;
    int[] line = new int[decibels.size()];
    for (int y = 0; y < height; y++) {
      int from = (int) Math.round(axis.hertz((double) y / height) / resolution + 1e-9);
      int to =
          (int)
              Math.min(
                  last,
                  Math.max(from, Math.round(axis.hertz((y + 1.0) / height) / resolution) - 1));
      if (from <= last) {
        Arrays.setAll(
            line, column -> scale.getPaint(strongest(decibels.get(column), from, to)).getRGB());
        image.setRGB(0, height - 1 - y, line.length, 1, line, 0, line.length);
      }
    }
    return image;
  }

  private static double strongest(double[] column, int from, int to) {
    double level = column[from];
    for (int bin = from + 1; bin <= to; bin++) {
      level = Math.max(level, column[bin]);
    }
    return level;
  }
}
