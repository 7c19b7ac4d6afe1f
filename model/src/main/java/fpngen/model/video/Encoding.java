package fpngen.model.video;

import fpngen.model.design.Size;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;

/** How one row of samples lies in bytes. */
enum Encoding {
  BYTES(1, 1),
  LITTLE_ENDIAN(1, 2),
  BIG_ENDIAN(1, 2),
  /** MIPI CSI-2: the high bytes of four pixels, then their low bits, pixel 0 lowest. */
  RAW10(4, 5),
  /** MIPI CSI-2: the high bytes of two pixels, then their low bits, pixel 0 lowest. */
  RAW12(2, 3);

  private final int groupPixels;
  private final int groupBytes;

  Encoding(int groupPixels, int groupBytes) {
    this.groupPixels = groupPixels;
    this.groupBytes = groupBytes;
  }

  /** One byte a sample up to 8 bits, and otherwise two. */
  static Encoding whole(int bits, ByteOrder order) {
    if (bits <= Byte.SIZE) {
      return BYTES;
    }
    return order == ByteOrder.BIG_ENDIAN ? BIG_ENDIAN : LITTLE_ENDIAN;
  }

  /** The bits that a sample occupies. */
  int bits() {
    return groupBytes * Byte.SIZE / groupPixels;
  }

  int rowBytes(int width) {
    return (width + groupPixels - 1) / groupPixels * groupBytes;
  }

  long frameBytes(Size size) {
    return (long) rowBytes(size.width()) * size.height();
  }

  /** Reads a frame whose rows follow each other from the top with no padding. */
  void read(ByteInput in, Frame frame) throws IOException {
    byte[] row = new byte[rowBytes(frame.width())];
    for (int y = 0; y < frame.height(); y++) {
      in.read(row);
      unpack(row, frame.samples(), y * frame.width(), frame.width());
    }
  }

  /** As {@link #read(ByteInput, Frame)}, for grey that is stored in interleaved channels. */
  void read(ByteInput in, int channels, Frame frame) throws IOException {
    int[] samples = new int[frame.width() * channels];
    byte[] row = new byte[rowBytes(samples.length)];
    for (int y = 0; y < frame.height(); y++) {
      in.read(row);
      unpack(row, samples, 0, samples.length);
      Samples.storeGrey(samples, channels, frame, y);
    }
  }

  void write(Frame frame, OutputStream out) throws IOException {
    byte[] row = new byte[rowBytes(frame.width())];
    for (int y = 0; y < frame.height(); y++) {
      pack(frame.samples(), y * frame.width(), frame.width(), row);
      out.write(row);
    }
  }

  void unpack(byte[] row, int[] samples, int start, int width) {
    switch (this) {
      case BYTES -> unpackBytes(row, samples, start, width);
      case LITTLE_ENDIAN, BIG_ENDIAN -> unpackWords(words(row), samples, start, width);
      case RAW10, RAW12 -> unpackMipi(row, samples, start, width);
    }
  }

  private void pack(int[] samples, int start, int width, byte[] row) {
    switch (this) {
      case BYTES -> packBytes(samples, start, width, row);
      case LITTLE_ENDIAN, BIG_ENDIAN -> packWords(samples, start, width, words(row));
      case RAW10, RAW12 -> throw new UnsupportedOperationException(this + " is only read");
    }
  }

  private static void unpackBytes(byte[] row, int[] samples, int start, int width) {
    for (int x = 0; x < width; x++) {
      samples[start + x] = row[x] & 0xFF;
    }
  }

  private static void packBytes(int[] samples, int start, int width, byte[] row) {
    for (int x = 0; x < width; x++) {
      row[x] = (byte) samples[start + x];
    }
  }

  private static void unpackWords(CharBuffer words, int[] samples, int start, int width) {
    for (int x = 0; x < width; x++) {
      samples[start + x] = words.get(x);
    }
  }

  private static void packWords(int[] samples, int start, int width, CharBuffer words) {
    for (int x = 0; x < width; x++) {
      words.put(x, (char) samples[start + x]);
    }
  }

  private CharBuffer words(byte[] row) {
    ByteOrder order = this == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return ByteBuffer.wrap(row).order(order).asCharBuffer();
  }

  private void unpackMipi(byte[] row, int[] samples, int start, int width) {
    int lowBits = bits() - Byte.SIZE;
    for (int x = 0; x < width; x++) {
      int group = x / groupPixels * groupBytes;
      int place = x % groupPixels;
      int low = (row[group + groupPixels] >> (place * lowBits)) & ((1 << lowBits) - 1);
      samples[start + x] = ((row[group + place] & 0xFF) << lowBits) | low;
    }
  }
}
