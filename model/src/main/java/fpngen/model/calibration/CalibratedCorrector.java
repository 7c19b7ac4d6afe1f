package fpngen.model.calibration;

import fpngen.model.design.Design;
import fpngen.model.design.Settings;
import fpngen.model.golden.Corrector;
import fpngen.model.golden.Lines;
import fpngen.model.golden.StateTable;
import fpngen.model.video.Frame;
import java.util.List;

/** The bit-exact model of the calibration block, and of the corrector that follows it. */
public final class CalibratedCorrector implements Corrector {
  private final Corrector next;
  private final int stride;
  private final ShieldMeter shield = new ShieldMeter();
  private CalibrationSetup setup;
  private Frame calibrated;
  private boolean bypass;

  /** Applies {@code setup} to each frame before {@code next} sees it. */
  public CalibratedCorrector(Design design, CalibrationSetup setup, Corrector next) {
    this.setup = setup;
    this.next = next;
    stride = design.bayer().stride();
    calibrated = new Frame(design.size(), design.bits());
  }

  /** Applies another image or other register contents from the next frame on. */
  public void load(CalibrationSetup replacement) {
    setup = replacement;
  }

  @Override
  public void correct(Frame in, Frame out) {
    shield.startFrame();
    for (int y = 0; y < in.height(); y++) {
      calibrateLine(in, y);
      shield.measureLine(in, y, setup);
    }
    if (bypass) {
      next.correct(calibrated, calibrated);
      Lines.copy(in, out);
    } else {
      next.correct(calibrated, out);
    }
  }

  @Override
  public void configure(Settings settings) {
    bypass = settings.bypass();
    if (!settings.size().equals(calibrated.size())) {
      calibrated = new Frame(settings.size(), calibrated.bits());
      shield.clear();
    }
    next.configure(settings);
  }

  @Override
  public void restart() {
    shield.clear();
    next.restart();
  }

  @Override
  public List<StateTable> state() {
    return next.state();
  }

  private void calibrateLine(Frame in, int y) {
    PixelArithmetic arithmetic = PixelArithmetic.of(setup, shield.excess(), in.bits());
    int start = y * in.width();
    int[] samples = in.samples();
    int[] result = calibrated.samples();
    for (int i = start; i < start + in.width(); i++) {
      result[i] = arithmetic.correct(samples[i], setup.word(i));
    }
    for (int first = start; first < start + stride; first++) {
      replaceFlagged(result, first, start + in.width());
    }
  }

  /**
   * Works along one colour of a line. A flagged pixel becomes the mean of the last sound one and
   * the next one, or whichever of those there is and is sound, or else zero.
   */
  private void replaceFlagged(int[] pixels, int first, int end) {
    int left = -1;
    for (int i = first; i < end; i += stride) {
      if (isSound(i)) {
        left = pixels[i];
      } else if (i + stride < end && isSound(i + stride)) {
        int right = pixels[i + stride];
        pixels[i] = left < 0 ? right : (left + right) / 2;
      } else {
        pixels[i] = Math.max(left, 0);
      }
    }
  }

  private boolean isSound(int pixel) {
    return MapWord.gain(setup.word(pixel)) != MapWord.FLAGGED;
  }
}
