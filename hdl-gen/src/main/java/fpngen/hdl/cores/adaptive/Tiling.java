package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.stream.Scan;
import fpngen.model.design.Design;

/** The tiles of 16x16 pixels. Only whole ones gather evidence. */
final class Tiling {
  static final int SIDE_LOG2 = 4;
  static final int SIDE = 1 << SIDE_LOG2;

  private Tiling() {}

  /** The beats in one line of a tile. */
  static int beats(Design design) {
    return SIDE / design.pixelsPerClock();
  }

  /** The whole tiles along a side of this many pixels. */
  static Value along(Value pixels) {
    return pixels.shiftRight(SIDE_LOG2).floor(0);
  }

  static int columns(Design design) {
    return design.size().width() / SIDE;
  }

  static int tiles(Design design) {
    return columns(design) * (design.size().height() / SIDE);
  }

  /** 1 on the top line of a frame, or on the top two of a mosaic: the first of their colours. */
  static Value isAtTop(Circuit circuit, Scan scan, Design design) {
    int stride = design.bayer().stride();
    return scan.lines(circuit, "top_line", stride).isBefore(stride);
  }

  /** Words for a memory of tiles. */
  static int words(Design design) {
    return Words.depth(tiles(design));
  }
}
