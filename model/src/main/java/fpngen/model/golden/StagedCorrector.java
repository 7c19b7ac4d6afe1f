package fpngen.model.golden;

import fpngen.model.design.Design;
import fpngen.model.design.Settings;
import fpngen.model.video.Frame;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every learning corrector does around its {@link Stage}: bypass, resize and restart. */
public abstract class StagedCorrector implements Corrector {
  private final Design design;
  private final Function<Design, Stage> stageFor;
  private Settings settings;
  private Stage pipeline;
  private @Nullable Frame discarded;

  protected StagedCorrector(Design design, Function<Design, Stage> stageFor) {
    this.stageFor = stageFor;
    this.design = design;
    settings = Settings.initial(design);
    pipeline = stageFor.apply(design);
  }

  @Override
  public final void correct(Frame in, Frame out) {
    checkShape(in);
    checkShape(out);
    if (settings.bypass()) {
      pipeline.correct(in, discarded(), settings);
      Lines.copy(in, out);
    } else {
      pipeline.correct(in, out, settings);
    }
  }

  @Override
  public final void configure(Settings next) {
    if (!next.size().equals(settings.size())) {
      pipeline = stageFor.apply(design.toBuilder().size(next.size()).build());
    }
    settings = next;
  }

  @Override
  public final void restart() {
    state().forEach(StateTable::clear);
  }

  @Override
  public final List<StateTable> state() {
    return pipeline.state();
  }

  /**
   * Takes the output of a bypassed pipeline, which still learns but must not overwrite its input.
   */
  private Frame discarded() {
    if (discarded == null || !discarded.size().equals(settings.size())) {
      discarded = new Frame(settings.size(), design.bits());
    }
    return discarded;
  }

  private void checkShape(Frame frame) {
    if (!frame.size().equals(settings.size()) || frame.bits() != design.bits()) {
      throw new IllegalArgumentException(
          ("a frame of " + frame.size() + " at " + frame.bits() + " bits")
              + (" was given to a corrector for " + settings.size() + " at " + design.bits()));
    }
  }
}
