package fpngen.model.calibration;

import static fpngen.model.calibration.Bench.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fpngen.model.Correctors;
import fpngen.model.calibration.StatedSettings.Way;
import fpngen.model.design.Bayer;
import fpngen.model.design.ControlPort;
import fpngen.model.design.Design;
import fpngen.model.design.Method;
import fpngen.model.design.Settings;
import fpngen.model.design.Size;
import fpngen.model.golden.Corrector;
import fpngen.model.video.Frame;
import fpngen.support.Progress;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class CalibratedCorrectorTest {
  private static final Size SIZE = new Size(48, 32);
  private static final PixelArea TOP_LINES = new PixelArea(0, 0, 48, 5);
  private static final Condition COOL = at(0.1, 20);
  private static final Condition WARM = at(2, 45);

  private final Bench bench = new Bench(SIZE, Bench.CAMERA);

  @ParameterizedTest
  @EnumSource(names = {"NONE", "AXI_LITE"})
  void staysNearTheFloatingPointReference(ControlPort control) throws IOException {
    CalibrationMaps maps = calibrate();
    StatedSettings operation = Bench.stated(Way.AUTO, WARM);
    OperatingPoint point = operation.pointIn(maps.behaviour(), null, Progress.SILENT);
    Frame raw = bench.shoot(WARM, lit(0.2));
    Frame out = bench.correct(maps, operation, control, raw);
    double bias = 0;
    for (int i = TOP_LINES.pixels(); i < SIZE.pixels(); i++) {
      double error = out.samples()[i] - maps.corrected(i, raw.samples()[i], point);
      assertThat(error).isCloseTo(0, within(2.0));
      bias += error / SIZE.pixels();
    }
    assertThat(bias).isCloseTo(0, within(0.1));
  }

  @Test
  void shieldedLinesFollowAChangeWithinTheSameFrame() throws IOException {
    Design design = design(SIZE, Bayer.NONE).toBuilder().control(ControlPort.PLB).build();
    StatedSettings shielded = new StatedSettings(Way.SHIELDED, null, null, null, null);
    Frame first = bench.shoot(COOL, lit(0.2));
    Corrector corrector =
        corrector(
            design, CalibrationSetup.of(calibrate(), design, shielded, first, Progress.SILENT));
    Frame[] out = {new Frame(SIZE, Bench.BITS), new Frame(SIZE, Bench.BITS)};
    corrector.correct(first, out[0]);
    corrector.correct(bench.shoot(WARM, lit(0.2)), out[0]);
    corrector.correct(bench.shoot(WARM, lit(0.2)), out[1]);

    NoiseSplit left = NoiseSplit.of(out[0], out[1], i -> i >= TOP_LINES.pixels());
    assertThat(left.mean()).isCloseTo(0.2 * 4095, within(8.0));
    assertThat(left.fixed()).isLessThan(left.temporal() / 2);
  }

  @Test
  void correctsAndBypassesAFrameInPlace() throws IOException {
    Design design = design(SIZE, Bayer.NONE);
    Frame raw = bench.shoot(WARM, lit(0.2));
    StatedSettings warm = Bench.stated(Way.AUTO, WARM);
    Corrector corrector =
        corrector(design, CalibrationSetup.of(calibrate(), design, warm, raw, Progress.SILENT));
    Frame apart = new Frame(SIZE, Bench.BITS);
    corrector.correct(raw, apart);

    Frame frame = raw.copy();
    corrector.correct(frame, frame);
    assertThat(frame.samples()).isEqualTo(apart.samples()).isNotEqualTo(raw.samples());

    corrector.configure(new Settings(true, false, 1, 1, SIZE));
    frame = raw.copy();
    corrector.correct(frame, frame);
    assertThat(frame.samples()).isEqualTo(raw.samples());
  }

  @Test
  void flaggedPixelsTakeWhatNeighboursTheyHave() {
    assertThat(replace(Bayer.NONE, -1, 10, -1, 21, -1, -1, 40, -1))
        .containsExactly(10, 10, 15, 21, 21, 30, 40, 40);
    assertThat(replace(Bayer.BGGR, -1, 100, -1, -1, 30, 200, -1, 300))
        .containsExactly(0, 100, 30, 150, 30, 200, 30, 300);
  }

  @Test
  void aClippedPixelStaysWhite() throws IOException {
    Frame out = bench.correct(calibrate(), Bench.stated(Way.AUTO, WARM), bench.shoot(WARM, i -> 2));
    assertThat(out.samples()).containsOnly(out.white());
  }

  @Test
  void aPictureBelowItsDarkGetsAPedestalAndADarkOneDoesNot() throws IOException {
    CalibrationMaps maps = calibrate();
    StatedSettings warm = Bench.stated(Way.AUTO, WARM);
    bench.correct(maps, warm, bench.shoot(WARM, i -> 0));
    assertThat(bench.messages).noneMatch(it -> it.contains("--pedestal"));
    Frame out = bench.correct(maps, warm, bench.shoot(COOL, i -> 0));
    assertThat(bench.messages).anyMatch(it -> it.contains("--pedestal"));
    assertThat(Arrays.stream(out.samples()).filter(sample -> sample == 0).count()).isLessThan(3);
  }

  /** Corrects a line, twice over, in which negative samples are flagged. */
  private static int[] replace(Bayer bayer, int... line) {
    Size size = new Size(line.length, 2);
    Design design = design(size, bayer);
    CalibrationMaps maps = new CalibrationMaps(size, bayer, Behaviour.steady(0));
    Frame in = new Frame(size, Bench.BITS);
    Arrays.setAll(in.samples(), i -> Math.max(line[i % line.length], 1));
    Arrays.setAll(maps.defects, i -> line[i % line.length] < 0 ? Defect.DEAD : Defect.NONE);
    Frame out = new Frame(size, Bench.BITS);
    corrector(design, CalibrationSetup.of(maps, design, Bench.UNSTATED, in, Progress.SILENT))
        .correct(in, out);
    return Arrays.copyOfRange(out.samples(), line.length, 2 * line.length);
  }

  private CalibrationMaps calibrate() throws IOException {
    bench.darks(COOL, 4).darks(at(1, 30), 4).darks(at(4, 45), 4).flats(COOL, 4, lit(0.6));
    return bench.calibrate(new Calibration.Options(Bayer.NONE, null, null, TOP_LINES));
  }

  private static Design design(Size size, Bayer bayer) {
    return Design.builder().method(Method.NONE).size(size).bits(Bench.BITS).bayer(bayer).build();
  }

  private static Corrector corrector(Design design, CalibrationSetup setup) {
    return new CalibratedCorrector(design, setup, Correctors.of(design));
  }

  private static IntToDoubleFunction lit(double light) {
    return pixel -> pixel < TOP_LINES.pixels() ? 0 : light;
  }
}
