package fpngen.model.golden;

import fpngen.model.design.Settings;
import fpngen.model.video.Frame;
import java.util.List;

/** One pass over frames of a fixed size. */
public interface Stage {
  /** {@code out} may be {@code in}. */
  void correct(Frame in, Frame out, Settings settings);

  List<StateTable> state();
}
