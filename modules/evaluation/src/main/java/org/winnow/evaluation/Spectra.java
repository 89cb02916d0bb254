package org.winnow.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.numerics.Spectrum;
import org.winnow.numerics.Welch;

/**
 * Welch spectra of a signal's channels over some time. Scores and views ask for the same ones, and
 * every method has the same input, so the last few of each signal are kept while it lives.
 */
public final class Spectra {
  private static final int KEPT = 4;

  /** No value holds its key, so each lasts as long as that does. */
  private static final Map<Signal, Map<Object, Known>> KNOWN = new WeakHashMap<>();

  private record Known(Welch welch, Map<Integer, Spectrum> byChannel) {}

  private final Signal signal;
  private final List<Span> spans;
  private final Known known;

  private Spectra(Signal signal, List<Span> spans, Known known) {
    this.signal = signal;
    this.spans = spans;
    this.known = known;
  }

  /** With windows of so many {@code seconds}, at {@code rate} Hz. */
  public static synchronized Spectra of(
      Signal signal, List<Span> spans, double seconds, double rate) {
    Map<Object, Known> own =
        KNOWN.computeIfAbsent(signal, any -> new LinkedHashMap<>(KEPT, 1, true));
    Known known =
        own.computeIfAbsent(
            List.of(spans, seconds, rate),
            any -> new Known(Welch.ofSeconds(seconds, rate), new ConcurrentHashMap<>()));
    if (own.size() > KEPT) {
      own.remove(own.keySet().iterator().next());
    }
    return new Spectra(signal, spans, known);
  }

  public Spectrum of(int channel) {
    return known.byChannel.computeIfAbsent(channel, any -> known.welch.of(signal, channel, spans));
  }
}
