package org.winnow.numerics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Spans;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;

/**
 * A whole recording's components, and the choice of those to remove.
 *
 * @param filters components × channels: times the centred signal they give the sources, each of SD
 *     1
 * @param patterns components × channels, in µV
 */
public record Unmixing(DMatrixRMaj filters, DMatrixRMaj patterns) {
  /** The ways to find independent components. */
  public enum Algorithm {
    FASTICA,
    INFOMAX,
    PICARD
  }

  /** Lets the user overrule the automatic choice. The component view sets it. */
  public static final Parameter<String> REMOVE =
      Parameter.text(
          "remove", "auto", "The components to remove: auto, all, none, or numbers as in 1/4/5.");

  /** The threshold of {@link #largeInMarks}. */
  public static final Parameter<Double> RATIO =
      Parameter.decimal(
          "ratio",
          4,
          1,
          1e6,
          "auto removes a component whose variance in the marks is over this many times that in"
              + " clean time.");

  /** The {@code algorithm} parameter, with a method's own default. */
  public static Parameter<Algorithm> algorithm(Algorithm byDefault) {
    return Parameter.choice(
        "algorithm",
        byDefault,
        "Symmetric FastICA, extended Infomax, or Picard, which converges where FastICA does not.");
  }

  /** The independent components of {@code x}, channels × samples, the most powerful first. */
  public static Unmixing independent(DMatrixRMaj x, Algorithm algorithm, RunContext context) {
    Components components;
    boolean converged = true;
    if (algorithm == Algorithm.FASTICA) {
      FastIca ica = FastIca.separate(x, context.random(0), context);
      components = ica.components();
      converged = ica.converged();
    } else {
      DMatrixRMaj centred = Matrices.centred(x);
      DMatrixRMaj z = Components.whiten(centred, x.numRows);
      components = Components.none(x);
      if (z.numRows > 0) {
        Map.Entry<DMatrixRMaj, Boolean> found =
            algorithm == Algorithm.PICARD
                ? Picard.unmix(z, context.random(0), context)
                : Infomax.unmix(z, context.random(0), context);
        components = Components.of(centred, LinearAlgebra.multiply(found.getKey(), z));
        converged = found.getValue();
      }
    }
    if (!converged) {
      context.warn(
          "ICA did not converge, so its weaker components depend on the seed."
              + (algorithm == Algorithm.PICARD ? "" : " Try algorithm=picard."));
    }
    Unmixing unsorted = of(components);
    return unsorted.only(
        Statistics.descending(
            IntStream.range(0, unsorted.count())
                .mapToDouble(i -> NormOps_DDRM.normF(Matrices.rows(unsorted.patterns, i, 1)))
                .toArray()));
  }

  /** The filters behind some components, in their order. Each pattern's peak is made positive. */
  public static Unmixing of(Components components) {
    if (components.count() == 0) {
      throw new InputException(
          "The EEG is constant in all the time that is not ignored. Ignore less of it.");
    }
    DMatrixRMaj patterns = components.patterns().copy();
    for (int i = 0; i < patterns.numRows; i++) {
      double[] pattern = components.pattern(i);
      Matrices.scaleRow(
          patterns,
          i,
          Math.copySign(
              Statistics.sd(components.source(i)),
              pattern[Statistics.argmax(Arrays.stream(pattern).map(Math::abs).toArray())]));
    }
    DMatrixRMaj inverse = new DMatrixRMaj(patterns.numCols, patterns.numRows);
    CommonOps_DDRM.pinv(patterns, inverse);
    return new Unmixing(CommonOps_DDRM.transpose(inverse, null), patterns);
  }

  public int count() {
    return filters.numRows;
  }

  /** Some of the components, in the order given. */
  public Unmixing only(int... components) {
    return new Unmixing(rows(filters, components), rows(patterns, components));
  }

  private static DMatrixRMaj rows(DMatrixRMaj matrix, int[] rows) {
    return DMatrixRMaj.wrap(
        rows.length,
        matrix.numCols,
        Arrays.stream(rows)
            .boxed()
            .flatMapToDouble(row -> Arrays.stream(Matrices.row(matrix, row)))
            .toArray());
  }

  /** The matrix that gives these components' part of the centred signal, channels × channels. */
  public DMatrixRMaj projection() {
    return LinearAlgebra.multiplyTransA(patterns, filters);
  }

  /** The components whose variance in the marks exceeds {@link #RATIO} times that in clean time. */
  public int[] largeInMarks(Recording eeg, RunContext context) {
    double[] ratios = markRatios(eeg, context);
    return IntStream.range(0, count()).filter(i -> ratios[i] > context.get(RATIO)).toArray();
  }

  /** Each component's variance in the marks over that in clean time. */
  public double[] markRatios(Recording eeg, RunContext context) {
    if (Spans.length(eeg.marks().artifact()) < 2 || Spans.length(eeg.marks().clean()) < 2) {
      throw new InputException(
          "Choosing components needs artifact marks and clean time. Give marks, run detect first,"
              + " or name the components in remove.");
    }
    DMatrixRMaj marked =
        LinearAlgebra.transform(
            filters, Blocks.covariance(eeg.signal(), eeg.marks().artifact(), context));
    DMatrixRMaj clean =
        LinearAlgebra.transform(
            filters, Blocks.covariance(eeg.signal(), eeg.marks().clean(), context));
    return IntStream.range(0, count())
        .mapToDouble(i -> marked.get(i, i) / clean.get(i, i))
        .toArray();
  }

  /**
   * The components that {@link #REMOVE} names, or the {@code automatic} ones. Reports all that the
   * component view shows.
   */
  public Unmixing choose(Supplier<int[]> automatic, RunContext context) {
    String text = context.get(REMOVE).toLowerCase(Locale.ROOT);
    int[] chosen =
        switch (text) {
          case "auto" -> automatic.get();
          case "all" -> IntStream.range(0, count()).toArray();
          case "none", "" -> new int[0];
          default ->
              Arrays.stream(text.split("[\\s/,;]+"))
                  .mapToInt(this::numbered)
                  .distinct()
                  .sorted()
                  .toArray();
        };
    if (chosen.length == 0 && text.equals("auto")) {
      context.warn("No component stood out, so none was removed.");
    }
    context.report(new Diagnostic("filters", "1/µV", filters.get2DData()));
    context.report(new Diagnostic("patterns", Channel.MICROVOLT, patterns.get2DData()));
    context.report(
        new Diagnostic(
            "removed-components", "", Arrays.stream(chosen).mapToDouble(i -> i + 1).toArray()));
    return only(chosen);
  }

  private int numbered(String word) {
    int number = word.matches("\\d{1,6}") ? Integer.parseInt(word) : 0;
    if (number < 1 || number > count()) {
      throw new InputException(
          "remove cannot hold '"
              + word
              + "'. Give auto, all, none, or numbers from 1 to "
              + count()
              + " as in 1/4/5.");
    }
    return number - 1;
  }
}
