package org.winnow.evaluation;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jfree.chart.ChartUtils;
import org.winnow.charts.Figure;
import org.winnow.charts.Theme;

/** A figure as a PNG of 256 colours, which is a third of the size and looks the same. */
final class PalettePng {
  /** Colours that agree in these bits are near enough to share an entry. */
  private static final int NEAR = 0xF8F8F8;

  private PalettePng() {}

  /** With two pixels per point, in the light theme. */
  static byte[] of(Figure figure, int width, int height) {
    BufferedImage full = new BufferedImage(2 * width, 2 * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = full.createGraphics();
    g.scale(2, 2);
    figure.draw(g, width, height, true, Theme.LIGHT);
    g.dispose();
    int[] pixels = full.getRGB(0, 0, 2 * width, 2 * height, null, 0, 2 * width);
    IndexColorModel palette = palette(pixels);
    Map<Integer, Byte> nearest = new HashMap<>();
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : nearest.computeIfAbsent(
                  pixels[i], colour -> ((byte[]) palette.getDataElements(colour, null))[0]);
    }
    BufferedImage small =
        new BufferedImage(2 * width, 2 * height, BufferedImage.TYPE_BYTE_INDEXED, palette);
    small.getRaster().setDataElements(0, 0, 2 * width, 2 * height, indices);
    try {
      return ChartUtils.encodeAsPNG(small);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The commonest colours that are not near a commoner one. */
  private static IndexColorModel palette(int[] pixels) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end = 0; start < pixels.length; start = end) {
      while (end < pixels.length && pixels[end] == pixels[start]) {
        end++;
      }
      counts.merge(pixels[start], end - start, Integer::sum);
    }
    Map<Integer, Integer> chosen = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .forEachOrdered(entry -> chosen.putIfAbsent(entry.getKey() & NEAR, entry.getKey()));
    int[] colours = chosen.values().stream().limit(256).mapToInt(Integer::intValue).toArray();
    return new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
  }
}
