package fpngen.model.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fpngen.model.design.Bayer;
import fpngen.model.design.Design;
import fpngen.model.design.LowPass;
import fpngen.model.design.Method;
import fpngen.model.design.Settings;
import fpngen.model.design.Size;
import fpngen.model.golden.Corrector;
import fpngen.model.golden.StateTable;
import fpngen.model.quality.Score;
import fpngen.model.sensor.ColourPicture;
import fpngen.model.sensor.Flaws;
import fpngen.model.sensor.Footage;
import fpngen.model.sensor.Picture;
import fpngen.model.sensor.Scene;
import fpngen.model.sensor.Sensor;
import fpngen.model.video.Frame;
import fpngen.model.warmstart.MemoryImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveCorrectorTest {
  /** Partial tiles on both sides. */
  private static final Size SIZE = new Size(136, 76);

  private static final Design DESIGN = Design.builder().method(Method.ADAPTIVE).size(SIZE).build();
  private static final Scene PAN = Scene.builtIn(SIZE, Bayer.NONE).withHeadroom(Footage.HEADROOM);

  /** A corrector, and the last frame that it saw and made. */
  private static final class Run {
    final Corrector corrector;
    final Footage footage;
    final Frame noisy;
    final Frame corrected;

    Run(Design design, Scene scene, Flaws flaws) {
      corrector = new AdaptiveCorrector(design);
      footage =
          Footage.of(scene, Integer.MAX_VALUE, new Sensor(design.size(), design.bits(), flaws, 1));
      noisy = footage.newFrame();
      corrected = footage.newFrame();
    }

    Run play(int frames) throws IOException {
      for (int frame = 0; frame < frames; frame++) {
        footage.read(noisy);
        corrector.correct(noisy, corrected);
      }
      return this;
    }

    double gain() {
      Frame clean = footage.clean();
      return 10 * Math.log10(Score.mse(clean, noisy) / Score.mse(clean, corrected));
    }

    boolean passesUnchanged() {
      return Arrays.equals(noisy.samples(), corrected.samples());
    }

    byte[] estimates() {
      return MemoryImage.of(corrector.pixelEstimates().orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10, 16})
  void removesThePapersNoiseWithinAHundredFrames(int bits) throws IOException {
    Design design = Design.builder().method(Method.ADAPTIVE).size(SIZE).bits(bits).build();

    assertThat(new Run(design, PAN, Flaws.TOCZEK).play(100).gain()).isGreaterThan(10);
  }

  @Test
  void worksWithTheLineFilter() throws IOException {
    Design design = DESIGN.toBuilder().lowPass(new LowPass.Line()).build();

    assertThat(new Run(design, PAN, Flaws.TOCZEK).play(100).gain()).isGreaterThan(6);
  }

  @Test
  void correctsAFrameInPlace() throws IOException {
    Run run = new Run(DESIGN, PAN, Flaws.TOCZEK);
    Corrector inPlace = new AdaptiveCorrector(DESIGN);
    for (int n = 0; n < 40; n++) {
      Frame frame = run.play(1).noisy.copy();
      inPlace.correct(frame, frame);
      assertThat(frame.samples()).isEqualTo(run.corrected.samples());
    }
    assertThat(run.passesUnchanged()).isFalse();
  }

  @Test
  void leavesCleanVideoExactlyAsItIs() throws IOException {
    Run run = new Run(DESIGN, PAN, Flaws.NONE);
    for (int frame = 0; frame < 100; frame++) {
      assertThat(run.play(1).passesUnchanged()).isTrue();
    }
  }

  @Test
  void takesNothingFromACameraThatHasNeverMoved() throws IOException {
    assertThat(new Run(DESIGN, PAN.retimed(t -> 0), Flaws.TOCZEK).play(60).passesUnchanged())
        .isTrue();
  }

  @Test
  void keepsItsEstimatesWhenTheCameraStops() throws IOException {
    Run run = new Run(DESIGN, PAN.retimed(t -> Math.min(t, 70)), Flaws.TOCZEK).play(75);
    byte[] atTheStop = run.estimates();

    assertThat(run.play(100).estimates()).isEqualTo(atTheStop);
    assertThat(run.gain()).isGreaterThan(8);
  }

  @Test
  void aStillCameraGetsAStillPicture() throws IOException {
    Run run = new Run(DESIGN, PAN.retimed(t -> Math.min(t, 70)), Flaws.TOCZEK).play(130);
    Frame before = run.corrected.copy();

    assertThat(run.play(50).corrected.samples()).isEqualTo(before.samples());
  }

  @Test
  void tilesThatStayAsTheyAreLearnNothingWhileOthersChange() throws IOException {
    Run run = new Run(DESIGN, PAN.retimed(t -> Math.min(t, 70)), Flaws.TOCZEK).play(80);
    StateTable estimates = run.corrector.pixelEstimates().orElseThrow();
    int[] top = estimates.row(0).clone();
    int[] bottom = estimates.row(60).clone();
    Run moving = new Run(DESIGN, PAN, Flaws.TOCZEK);
    int half = SIZE.width() * 32;

    for (int frame = 0; frame < 20; frame++) {
      System.arraycopy(
          moving.play(1).noisy.samples(), half, run.noisy.samples(), half, SIZE.pixels() - half);
      run.corrector.correct(run.noisy, run.corrected);
    }

    assertThat(estimates.row(0)).isEqualTo(top);
    assertThat(estimates.row(60)).isNotEqualTo(bottom);
  }

  @Test
  void columnsBeyondThePixelsStrengthNeedSidewaysMotion() throws IOException {
    Flaws columns = Flaws.NONE.withOffset(new Flaws.Spread(0.02, 0.1));
    Picture picture = mottled(0.4f);
    Scene upwards = Scene.pan(picture, SIZE, t -> new Scene.Position(0, 2 * t));
    Scene sideways = Scene.pan(picture, SIZE, t -> new Scene.Position(2 * t, 0));

    assertThat(new Run(DESIGN, upwards, columns).play(100).gain()).isBetween(0.0, 1.0);
    assertThat(new Run(DESIGN, sideways, columns).play(100).gain()).isGreaterThan(10);
  }

  /** A window of 8 columns alone would leave an eighth of their noise, and so gain 9 dB. */
  @Test
  void recoversTheColumnNoiseThatTheFilterTakesForScene() throws IOException {
    Design narrow = DESIGN.toBuilder().lowPass(new LowPass.Rectangle(8, 16)).build();
    Flaws columns = Flaws.NONE.withOffset(new Flaws.Spread(0, 0.1));

    assertThat(new Run(narrow, PAN, columns).play(200).gain()).isGreaterThan(10);
  }

  @Test
  void stopsCorrectingAPatternThatHasVanished() throws IOException {
    Run run = learned();
    Frame clean = run.footage.clean();
    for (int frame = 0; frame < 10; frame++) {
      run.corrector.correct(clean, run.corrected);
    }

    assertThat(run.corrected.samples()).isEqualTo(clean.samples());
  }

  @Test
  void paintsNoPatternOnABlownOutPicture() throws IOException {
    Run run = learned();
    Arrays.fill(run.noisy.samples(), run.noisy.white());

    run.corrector.correct(run.noisy, run.corrected);
    assertThat(run.corrected.get(SIZE.width() / 2, 20)).isEqualTo(run.noisy.white());
    run.corrector.correct(run.noisy, run.corrected);
    assertThat(run.passesUnchanged()).isTrue();
  }

  @Test
  void freezingStopsTheLearningButNotTheCorrection() throws IOException {
    Run run = learned();
    byte[] before = run.estimates();

    run.corrector.configure(settings(false, true));

    assertThat(run.play(20).estimates()).isEqualTo(before);
    assertThat(run.gain()).isGreaterThan(8);
  }

  @Test
  void bypassStopsTheCorrectionButNotTheLearning() throws IOException {
    Run run = new Run(DESIGN, PAN, Flaws.TOCZEK);
    run.corrector.configure(settings(true, false));

    assertThat(run.play(70).passesUnchanged()).isTrue();
    assertThat(run.estimates()).isEqualTo(learned().estimates());
  }

  @Test
  void aRestartForgetsEverything() throws IOException {
    Run used = learned();
    Run fresh = new Run(DESIGN, PAN, Flaws.TOCZEK);
    used.corrector.restart();

    for (int frame = 0; frame < 50; frame++) {
      used.corrector.correct(fresh.play(1).noisy, used.corrected);
      assertThat(used.corrected.samples()).isEqualTo(fresh.corrected.samples());
    }
    assertThat(fresh.passesUnchanged()).isFalse();
  }

  @Test
  void loadedEstimatesCorrectAStillCameraFromTheSecondFrame() throws IOException {
    Run still = new Run(DESIGN, PAN.retimed(t -> 200), Flaws.TOCZEK);

    MemoryImage.load(learned().estimates(), still.corrector.pixelEstimates().orElseThrow());

    assertThat(still.play(2).gain()).isGreaterThan(8);
    assertThat(still.play(100).gain()).isGreaterThan(8);
  }

  @Test
  void aRedSceneStaysRed() throws IOException {
    Scene red =
        new ColourPicture(mottled(0.7f), mottled(0.3f), mottled(0.1f)).pan(SIZE, Bayer.BGGR);
    Flaws flaws = Flaws.NONE.withOffset(new Flaws.Spread(0.05, 0.02));

    Run run = new Run(DESIGN.toBuilder().bayer(Bayer.BGGR).build(), red, flaws).play(120);

    assertThat(run.gain()).isGreaterThan(5);
    assertThat(redOverBlue(run.corrected))
        .isGreaterThan(400)
        .isCloseTo(redOverBlue(run.footage.clean()), withinPercentage(2));
  }

  private static Run learned() throws IOException {
    return new Run(DESIGN, PAN, Flaws.TOCZEK).play(70);
  }

  private static Settings settings(boolean bypass, boolean freeze) {
    return new Settings(bypass, freeze, DESIGN.alphaShift(), DESIGN.columnAlphaShift(), SIZE);
  }

  private static Picture mottled(float level) {
    Size coarse = new Size(16, 10);
    Random random = new Random(1);
    float[] values = new float[coarse.pixels()];
    for (int i = 0; i < values.length; i++) {
      values[i] = level + 0.15f * random.nextFloat();
    }
    return new Picture(coarse, values).resized(new Size(4 * SIZE.width(), 4 * SIZE.height()));
  }

  private static double redOverBlue(Frame bggr) {
    double sum = 0;
    for (int y = 0; y < bggr.height(); y += 2) {
      for (int x = 0; x < bggr.width(); x += 2) {
        sum += bggr.get(x + 1, y + 1) - bggr.get(x, y);
      }
    }
    return sum * 4 / bggr.size().pixels();
  }
}
