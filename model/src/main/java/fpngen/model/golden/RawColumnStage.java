package fpngen.model.golden;

import fpngen.model.design.Design;
import fpngen.model.design.Settings;
import fpngen.model.design.Size;
import fpngen.model.video.Frame;
import java.util.Arrays;
import java.util.List;

/**
 * The front of pipeline C (Toczek et al. 2013, figure 4). It replaces each column's running mean by
 * the mean of the previous frame.
 */
final class RawColumnStage implements Stage {
  private final int stride;
  private final Offsets columns;
  private final StateTable frameMeans;
  private final int[] line;
  private final int[] zeros;

  /** For even lines and odd ones, the mean that replaces each column's. */
  private final int[][] levels;

  /** For the same lines, each column's sum in this frame. */
  private final int[][] columnSums;

  RawColumnStage(Design design) {
    stride = design.bayer().stride();
    columns = Offsets.ofColumns(design);
    frameMeans = new StateTable("frame-means", new Size(stride, stride), design.bits() + 1);
    line = new int[design.size().width()];
    zeros = new int[line.length];
    levels = new int[stride][line.length];
    columnSums = new int[stride][line.length];
  }

  @Override
  public void correct(Frame in, Frame out, Settings settings) {
    for (int y = 0; y < stride; y++) {
      Lines.fillPlanes(levels[y], frameMeans.row(y));
      Arrays.fill(columnSums[y], 0);
    }
    for (int y = 0; y < in.height(); y++) {
      Lines.read(in, y, line);
      Lines.add(columnSums[y % stride], line);
      if (!settings.freeze()) {
        columns.learn(y, line, zeros, settings.columnAlphaShift());
      }
      columns.subtractFrom(y, line);
      Lines.add(line, levels[y % stride]);
      Lines.clamp(line, 0, in.white());
      Lines.write(line, out, y);
    }
    keepMeans(in.size().pixels() / (stride * stride));
  }

  @Override
  public List<StateTable> state() {
    return List.of(columns.table(), frameMeans);
  }

  private void keepMeans(int pixelsInPlane) {
    for (int y = 0; y < stride; y++) {
      for (int phase = 0; phase < stride; phase++) {
        long sum = 0;
        for (int x = phase; x < line.length; x += stride) {
          sum += columnSums[y][x];
        }
        frameMeans.row(y)[phase] = Lines.mean(sum, pixelsInPlane);
      }
    }
  }
}
