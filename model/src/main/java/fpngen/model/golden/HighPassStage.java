package fpngen.model.golden;

import fpngen.model.design.Design;
import fpngen.model.design.Method;
import fpngen.model.design.Settings;
import fpngen.model.video.Frame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learns offsets from the high frequencies, and subtracts them: pipeline A, or with column offsets
 * pipeline B (Toczek et al. 2013, figures 2 and 3).
 */
final class HighPassStage implements Stage {
  private final LowPassFilter lowPass;
  private final @Nullable Offsets columns;
  private final Offsets pixels;
  private final int[] line;
  private final int[] low;

  HighPassStage(Design design) {
    lowPass = LowPassFilter.of(design.lowPass(), design.size(), design.bayer());
    columns = design.method() == Method.B ? Offsets.ofColumns(design) : null;
    pixels = Offsets.ofPixels(design);
    line = new int[design.size().width()];
    low = new int[line.length];
  }

  @Override
  public void correct(Frame in, Frame out, Settings settings) {
    for (int y = 0; y < in.height(); y++) {
      lowPass.filterLine(in, y, low);
      Lines.read(in, y, line);
      if (columns != null) {
        if (!settings.freeze()) {
          columns.learn(y, line, low, settings.columnAlphaShift());
        }
        columns.subtractFrom(y, line);
      }
      if (!settings.freeze()) {
        pixels.learn(y, line, low, settings.alphaShift());
      }
      pixels.subtractFrom(y, line);
      Lines.clamp(line, 0, in.white());
      Lines.write(line, out, y);
    }
  }

  @Override
  public List<StateTable> state() {
    List<StateTable> state = new ArrayList<>(lowPass.state());
    if (columns != null) {
      state.add(columns.table());
    }
    state.add(pixels.table());
    return state;
  }
}
