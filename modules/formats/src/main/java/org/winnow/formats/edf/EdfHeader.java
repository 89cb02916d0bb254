package org.winnow.formats.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.winnow.api.InputException;
import org.winnow.api.io.FileBytes;
import org.winnow.api.io.ReaderKit;
import org.winnow.api.io.SampleType;
import org.winnow.formats.common.HeaderFields;
import org.winnow.formats.common.ReadContext;

/**
 * The header of an EDF or BDF file.
 *
 * @param recording the recording field; the patient field is never read
 * @param declaredRecords the number of records the header claims, or −1
 */
record EdfHeader(
    SampleType type,
    boolean discontinuous,
    String recording,
    String date,
    String time,
    long declaredRecords,
    double recordSeconds,
    List<Entry> signals) {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  /** The last word of the recording field, where a gap at the end could be taken for padding. */
  static final String UNPADDED = "unpadded";

  /** The width of a text field. */
  static final int TEXT = 80;

  private static final int BLOCK = 256;

  /** One signal. Its samples lie {@code offset} bytes into each record. */
  record Entry(
      String label,
      String transducer,
      String unit,
      String prefilter,
      String reserved,
      double physicalMin,
      double physicalMax,
      double digitalMin,
      double digitalMax,
      int perRecord,
      long offset) {
    double gain() {
      return (physicalMax - physicalMin) / (digitalMax - digitalMin);
    }

    boolean isCalibrated() {
      return Double.isFinite(gain()) && gain() != 0;
    }

    boolean isAnnotations() {
      return label.equals("EDF Annotations") || label.equals("BDF Annotations");
    }
  }

  static EdfHeader read(FileBytes file, ReadContext context) {
    if (file.size() < BLOCK) {
      throw new InputException(
          "The file has "
              + file.size()
              + " bytes, too few for an EDF header. Copy or export it again.");
    }
    boolean bdf = text(file, 1, 7).equals("BIOSEMI");
    if (!bdf && !text(file, 0, 8).equals("0")) {
      throw new InputException(
          "This is not an EDF or BDF file: it does not start as one. Check that the ending matches"
              + " the format.");
    }
    SampleType type = bdf ? SampleType.INT24 : SampleType.INT16;
    int n = (int) whole(file, 252, 4, "number of signals", 1, ReaderKit.MAX_CHANNELS);
    if (file.size() < BLOCK * (n + 1L)) {
      throw new InputException(
          "The file ends inside the header of its " + n + " signals. Copy or export it again.");
    }
    List<Entry> signals = new ArrayList<>();
    long offset = 0;
    for (int i = 0; i < n; i++) {
      String label = clean(context.decode(file.bytes(BLOCK + 16L * i, 16)));
      long at = BLOCK + 8L * i;
      int perRecord =
          (int) whole(file, at + 216L * n, 8, "samples per record of " + label, 1, 99_999_999);
      signals.add(
          new Entry(
              label,
              text(file, BLOCK + 16L * n + 80L * i, 80),
              unit(file.bytes(at + 96L * n, 8), context),
              text(file, BLOCK + 136L * n + 80L * i, 80),
              text(file, BLOCK + 224L * n + 32L * i, 32),
              number(file, at + 104L * n, 8, "physical minimum of " + label),
              number(file, at + 112L * n, 8, "physical maximum of " + label),
              number(file, at + 120L * n, 8, "digital minimum of " + label),
              number(file, at + 128L * n, 8, "digital maximum of " + label),
              perRecord,
              offset));
      offset += (long) perRecord * type.bytes();
    }
    return new EdfHeader(
        type,
        text(file, 192, 44).matches("[EB]DF\\+D.*"),
        text(file, 88, 80),
        text(file, 168, 8),
        text(file, 176, 8),
        whole(file, 236, 8, "number of records", -1, 99_999_999),
        number(file, 244, 8, "record duration"),
        signals);
  }

  /** Whether the file says that its last record is full. */
  boolean unpadded() {
    return recording.endsWith(" " + UNPADDED);
  }

  long recordBytes() {
    Entry last = signals.get(signals.size() - 1);
    return last.offset() + (long) last.perRecord() * type.bytes();
  }

  /** Where a record starts in the file. */
  long recordStart(long record) {
    return BLOCK * (signals.size() + 1L) + record * recordBytes();
  }

  private static String text(FileBytes file, long at, int length) {
    return clean(new String(file.bytes(at, length), ISO_8859_1));
  }

  /** The micro sign of Shift-JIS is known, and needs no warning about its code page. */
  private static String unit(byte[] bytes, ReadContext context) {
    return new String(bytes, ISO_8859_1).strip().equals("\u0083\u00caV")
        ? "uV"
        : clean(context.decode(bytes));
  }

  private static String clean(String text) {
    return CONTROL.matcher(text).replaceAll(" ").strip();
  }

  private static double number(FileBytes file, long at, int length, String field) {
    String text = text(file, at, length);
    return HeaderFields.number(text.replace(',', '.'), field);
  }

  private static long whole(FileBytes file, long at, int length, String field, long min, long max) {
    return HeaderFields.whole(text(file, at, length), field, min, max);
  }
}
