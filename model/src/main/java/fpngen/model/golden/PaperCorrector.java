package fpngen.model.golden;

import fpngen.model.design.Design;
import fpngen.model.design.Method;
import fpngen.model.design.Settings;
import fpngen.model.video.Frame;
import java.util.List;
import java.util.stream.Stream;

/**
 * Pipelines A, B and C of T. Toczek et al., "Scene-based non-uniformity correction: from algorithm
 * to implementation on a smart camera", Journal of Systems Architecture 59(10), 2013.
 */
public final class PaperCorrector extends StagedCorrector {
  public PaperCorrector(Design design) {
    super(design, PaperCorrector::pipeline);
  }

  private static Stage pipeline(Design design) {
    Stage highPass = new HighPassStage(design);
    return design.method() == Method.C
        ? new Series(new RawColumnStage(design), highPass)
        : highPass;
  }

  private record Series(Stage first, Stage second) implements Stage {
    @Override
    public void correct(Frame in, Frame out, Settings settings) {
      first.correct(in, out, settings);
      second.correct(out, out, settings);
    }

    @Override
    public List<StateTable> state() {
      return Stream.concat(first.state().stream(), second.state().stream()).toList();
    }
  }
}
