package org.winnow.formats.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.FileIca;
import org.winnow.api.Recording;
import org.winnow.api.io.MatValue;

/** Reads a dataset's ICA for the methods. */
final class EeglabIca {
  private EeglabIca() {}

  /** The ICA of {@code eeg}, which was read as {@code read}; none if its parts do not fit. */
  static Optional<FileIca> read(MatValue eeg, Recording read) {
    List<Channel> all = read.channels();
    double[] listed = eeg.field("icachansind").toArray();
    double[] rows =
        listed.length > 0
            ? listed
            : IntStream.rangeClosed(1, all.size()).asDoubleStream().toArray();
    double[][] weights = matrix(eeg.field("icaweights"));
    double[][] sphere = matrix(eeg.field("icasphere"));
    if (weights.length == 0
        || weights.length > rows.length
        || weights[0].length != sphere.length
        || sphere[0].length != rows.length
        || Arrays.stream(rows).distinct().count() != rows.length
        || Arrays.stream(rows).anyMatch(row -> row < 1 || row > all.size() || row % 1 != 0)) {
      return Optional.empty();
    }
    double[][] inverse = matrix(eeg.field("icawinv"));
    boolean fits = inverse.length == rows.length && inverse[0].length == weights.length;
    double[] flags = eeg.field("reject").field("gcompreject").toArray();
    return Optional.of(
        new FileIca(
                Arrays.stream(rows).mapToObj(row -> all.get((int) row - 1).name()).toList(),
                read.metadata().reference().orElse(null),
                product(weights, sphere))
            .with(
                fits ? transpose(inverse) : new double[0][],
                // Flags of another number belong to an earlier decomposition.
                IntStream.range(0, flags.length == weights.length ? flags.length : 0)
                    .filter(i -> flags[i] > 0)
                    .boxed()
                    .toList()));
  }

  /** The rows of a finite real matrix; none of anything else. */
  private static double[][] matrix(MatValue value) {
    double[] values = value.toArray();
    if (values.length == 0
        || value.shape().size() != 2
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      return new double[0][];
    }
    int rows = value.shape().get(0);
    return table(rows, values.length / rows, (r, c) -> values[c * rows + r]);
  }

  private static double[][] transpose(double[][] a) {
    return table(a[0].length, a.length, (r, c) -> a[c][r]);
  }

  private static double[][] product(double[][] a, double[][] b) {
    return table(
        a.length,
        b[0].length,
        (r, c) -> IntStream.range(0, b.length).mapToDouble(k -> a[r][k] * b[k][c]).sum());
  }

  private interface Cell {
    double at(int row, int column);
  }

  private static double[][] table(int rows, int columns, Cell cell) {
    return IntStream.range(0, rows)
        .mapToObj(r -> IntStream.range(0, columns).mapToDouble(c -> cell.at(r, c)).toArray())
        .toArray(double[][]::new);
  }
}
