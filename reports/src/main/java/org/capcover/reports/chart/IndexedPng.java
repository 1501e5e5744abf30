package org.capcover.reports.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a PNG in an image's 256 commonest shades, which makes a plot's file a third as large. */
final class IndexedPng {
  private static final int PALETTE = 256;
  private static final int SHADES = 1 << 15;

  private IndexedPng() {}

  static byte[] of(BufferedImage image) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int[] counts = new int[SHADES];
    int[] colours = new int[SHADES];
    for (int pixel : pixels) {
      if (counts[shade(pixel)]++ == 0) {
        colours[shade(pixel)] = pixel;
      }
    }
    int[] palette =
        IntStream.range(0, SHADES)
            .filter(shade -> counts[shade] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(shade -> -counts[shade]))
            .limit(PALETTE)
            .mapToInt(shade -> colours[shade])
            .toArray();
    byte[] entries = new byte[SHADES];
    for (int shade = 0; shade < SHADES; shade++) {
      entries[shade] = counts[shade] > 0 ? (byte) nearest(palette, colours[shade]) : 0;
    }
    BufferedImage indexed =
        new BufferedImage(
            image.getWidth(),
            image.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(
                8, palette.length, palette, 0, false, -1, DataBufferByte.TYPE_BYTE));
    byte[] target = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      target[pixel] = entries[shade(pixels[pixel])];
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(indexed, "png", stream);
    }
    return bytes.toByteArray();
  }

  /** Keeps five bits of each channel. */
  private static int shade(int rgb) {
    return ((rgb >> 9) & 0x7c00) | ((rgb >> 6) & 0x3e0) | ((rgb >> 3) & 0x1f);
  }

  private static int nearest(int[] palette, int rgb) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int entry = 0; entry < palette.length; entry++) {
      int distance = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int difference = ((rgb >> shift) & 0xff) - ((palette[entry] >> shift) & 0xff);
        distance += difference * difference;
      }
      if (distance < least) {
        least = distance;
        best = entry;
      }
    }
    return best;
  }
}
