package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.design.Settings;
import fpngen.model.design.Size;
import fpngen.model.golden.Lines;
import fpngen.model.golden.LowPassFilter;
import fpngen.model.golden.Stage;
import fpngen.model.golden.StateTable;
import fpngen.model.video.Frame;
import java.util.ArrayList;
import java.util.List;

/** Takes frames of one size through the parts of the pipeline, a line at a time. */
final class AdaptivePipeline implements Stage {
  private final int stride;
  private final LowPassFilter lowPass;
  private final Estimates estimates;
  private final Offsets offsets;
  private final LowBand lowBand;
  private final Bands bands;
  private final Tiles tiles;
  private final ColumnJudge columns;
  private final Jury jury;
  private final Line line;
  private final Plans plans;
  private final TileSums sums;
  private final Presence presence;
  private final int[] scratch;

  AdaptivePipeline(Design design, Size size) {
    stride = design.bayer().stride();
    lowPass = LowPassFilter.of(design.lowPass(), size, design.bayer());
    estimates = new Estimates(design, size);
    offsets = new Offsets(design, size);
    lowBand = new LowBand(design, size);
    bands = new Bands(design, size.width());
    tiles = new Tiles(size);
    columns = new ColumnJudge(design, size.width());
    jury = new Jury(design.bits());
    line = new Line(design, size.width());
    plans = new Plans(size.width());
    sums = new TileSums(design, size.width());
    presence = new Presence(design, size.width());
    scratch = new int[size.width()];
  }

  @Override
  public void correct(Frame in, Frame out, Settings settings) {
    if (Math.min(in.width(), in.height()) < Tiles.SIDE) {
      Lines.copy(in, out);
      return;
    }
    Brief brief = jury.brief(settings);
    Tally tally = new Tally(brief);
    columns.startFrame();
    presence.startFrame();
    for (int y = 0; y < in.height(); y++) {
      if (y % Tiles.SIDE == 0) {
        sums.clear();
        tiles.enterRow(y, brief, plans);
      }
      analyse(in, y, brief);
      learnAndCorrect(y, brief);
      Lines.write(line.pixel, out, y);
      if (y % Tiles.SIDE == Tiles.SIDE - 1) {
        tiles.judgeRow(sums, brief, tally);
        presence.collect();
      }
    }
    presence.collect();
    offsets.endFrame(brief);
    boolean sideways = jury.isSureOfSidewaysMotion(tally, settings);
    columns.decide(brief, sideways, presence.columnsAreAbsent(), lowBand);
    jury.decide(tally, presence, brief, settings);
  }

  private void analyse(Frame in, int y, Brief brief) {
    lowPass.filterLine(in, y, scratch);
    line.read(in, y, scratch, estimates.row(y));
    // The top lines see the low band of the frame before, and renew it for the lines below.
    if (y < 2 * stride) {
      offsets.follow(y, lowBand, columns.lowBandShare());
    }
    offsets.derive(y, estimates.row(y), scratch);
    bands.split(y, scratch);
    if (y < stride) {
      columns.measure(bands, lowBand.row(y));
      if (brief.settling()) {
        lowBand.update(y, bands);
      }
    }
    sums.add(y, line, bands);
    presence.add(line, bands);
  }

  private void learnAndCorrect(int y, Brief brief) {
    if (brief.learning()) {

      estimates.learn(y, line.error, plans.rate, brief.dither());
    }
    bands.weigh(columns.gains(brief), plans, scratch);
    line.correct(scratch);
  }

  @Override
  public List<StateTable> state() {
    List<StateTable> state = new ArrayList<>(lowPass.state());
    state.addAll(List.of(estimates.table(), offsets.table(), lowBand.table()));
    state.addAll(bands.tables());
    state.addAll(List.of(tiles.table(), columns.table(), jury.table()));
    return state;
  }
}
