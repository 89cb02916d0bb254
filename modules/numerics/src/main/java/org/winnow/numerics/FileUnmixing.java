package org.winnow.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.winnow.api.Channel;
import org.winnow.api.FileIca;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.RunContext;

/** Fits the ICA that came in a file to the channels that a method was given. */
final class FileUnmixing {
  private static final String INSTEAD = " Or set from-file=false for a new ICA.";

  /** Files hold single precision, and unmix data of a high condition. */
  private static final double INVERSE_TOLERANCE = 0.01;

  /** A channel whose patterns are this small beside the largest was flat, as a reference is. */
  private static final double FLAT = 1e-6;

  private FileUnmixing() {}

  /** The file's ICA, if it was made for this reference. */
  static FileIca require(Recording eeg) {
    FileIca ica =
        eeg.metadata()
            .get(FileIca.class)
            .orElseThrow(
                () ->
                    new InputException(
                        "The recording came with no ICA. Open a .set file whose icaweights,"
                            + " icasphere and icachansind are real and fit each other."
                            + INSTEAD));
    if (!ica.reference().equals(eeg.metadata().reference())) {
      throw new InputException(
          "The file's ICA was made for another reference. Re-reference after this step." + INSTEAD);
    }
    return ica;
  }

  /** Its components with their own order and signs, each scaled to an SD of 1. */
  static Unmixing of(Recording eeg, RunContext context) {
    FileIca ica = require(eeg);
    DMatrixRMaj filters = new DMatrixRMaj(ica.filters());
    DMatrixRMaj patterns = patterns(ica, filters, context);
    DMatrixRMaj placing = placing(ica.channels(), patterns, eeg, context);
    Unmixing placed =
        new Unmixing(
            LinearAlgebra.multiply(filters, placing), LinearAlgebra.multiply(patterns, placing));
    DMatrixRMaj sources =
        LinearAlgebra.transform(
            placed.filters(), Blocks.covariance(eeg.signal(), TrainingData.spans(eeg), context));
    for (int i = 0; i < placed.count(); i++) {
      double sd = sources.get(i, i) > 0 ? Math.sqrt(sources.get(i, i)) : 1;
      Matrices.scaleRow(placed.filters(), i, 1 / sd);
      Matrices.scaleRow(placed.patterns(), i, sd);
    }
    return placed;
  }

  /** Once EEGLAB has removed components, the pseudo-inverse no longer gives the others' maps. */
  private static DMatrixRMaj patterns(FileIca ica, DMatrixRMaj filters, RunContext context) {
    if (ica.patterns().length > 0) {
      DMatrixRMaj given = new DMatrixRMaj(ica.patterns());
      if (MatrixFeatures_DDRM.isIdentity(
          LinearAlgebra.multiplyTransB(filters, given), INVERSE_TOLERANCE)) {
        return given;
      }
      context.warn(
          "The file's component maps are not the inverse of its ICA weights, so they were"
              + " computed from the weights.");
    }
    DMatrixRMaj inverse = new DMatrixRMaj(filters.numCols, filters.numRows);
    CommonOps_DDRM.pinv(filters, inverse);
    return CommonOps_DDRM.transpose(inverse, null);
  }

  /** The ICA's channels × the recording's, with a 1 where they are the same. */
  private static DMatrixRMaj placing(
      List<String> names, DMatrixRMaj patterns, Recording eeg, RunContext context) {
    DMatrixRMaj placing = new DMatrixRMaj(names.size(), eeg.channels().size());
    List<String> missing = new ArrayList<>();
    double flat = FLAT * CommonOps_DDRM.elementMaxAbs(patterns);
    for (int c = 0; c < names.size(); c++) {
      OptionalInt row = eeg.indexOf(names.get(c));
      if (row.isPresent()) {
        placing.set(c, row.getAsInt(), 1);
      } else if (CommonOps_DDRM.elementMaxAbs(Matrices.columns(patterns, c, 1)) > flat) {
        missing.add(names.get(c));
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          "The file's ICA also unmixes "
              + String.join(", ", missing)
              + ", which this step does not get: dropped, bad, flat, a reference or not EEG. Keep"
              + " each as good EEG, as with --type "
              + missing.get(0)
              + "=eeg or --good "
              + missing.get(0)
              + "."
              + INSTEAD);
    }
    List<String> outside =
        eeg.channels().stream().map(Channel::name).filter(name -> !names.contains(name)).toList();
    if (!outside.isEmpty()) {
      context.warn(
          "Channels that are not in the file's ICA were left as they are: "
              + String.join(", ", outside)
              + ".");
    }
    return placing;
  }
}
