package fpngen.model.golden;

import fpngen.model.design.Settings;
import fpngen.model.video.Frame;
import java.util.List;
import java.util.Optional;

/** A bit-exact model of a corrector, which learns from each frame that it corrects. */
public interface Corrector {
  /** Corrects {@code in} into {@code out}: a frame of the same shape, or {@code in} itself. */
  void correct(Frame in, Frame out);

  /** Applies settings from the next frame on. A change of size also restarts. */
  void configure(Settings settings);

  /** Forgets all that was learned, as a reset does. */
  void restart();

  /**
   * All that it carries from one frame to the next: the tables themselves, not copies, valid until
   * the size changes.
   */
  default List<StateTable> state() {
    return List.of();
  }

  /** The part of the state that the hardware keeps in its frame store, one word for each pixel. */
  default Optional<StateTable> pixelEstimates() {
    return state().stream().filter(table -> table.name().equals(StateTable.PIXELS)).findFirst();
  }
}
