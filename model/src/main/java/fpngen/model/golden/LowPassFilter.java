package fpngen.model.golden;

import fpngen.model.design.Bayer;
import fpngen.model.design.LowPass;
import fpngen.model.design.Size;
import fpngen.model.video.Frame;
import java.util.List;

/** Gives a frame's low frequencies a line at a time, keeping the colour planes apart. */
public interface LowPassFilter {
  static LowPassFilter of(LowPass kind, Size size, Bayer bayer) {
    return kind instanceof LowPass.Rectangle window
        ? new RectangleFilter(window, size, bayer.stride())
        : new LineFilter(size, bayer.stride());
  }

  /**
   * Filters line {@code y} into {@code low}. Ask for every line of a frame once, from the top. The
   * line may be overwritten afterwards.
   */
  void filterLine(Frame frame, int y, int[] low);

  /** What the filter carries from one frame to the next. Clearing it restarts the filter. */
  List<StateTable> state();
}
