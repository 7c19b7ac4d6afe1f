package fpngen.model.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpngen.model.Correctors;
import fpngen.model.design.Bayer;
import fpngen.model.design.Design;
import fpngen.model.design.LowPass;
import fpngen.model.design.Method;
import fpngen.model.design.Settings;
import fpngen.model.design.Size;
import fpngen.model.video.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperCorrectorTest {
  private final Random random = new Random(1);

  @Test
  void equalsTheDefinitionUnderRandomDesignsAndSettings() {
    for (int trial = 0; trial < 400; trial++) {
      Design design = randomDesign();
      Corrector corrector = Correctors.of(design);
      Definition definition = new Definition(design);
      for (int n = 0; n < 8; n++) {
        if (random.nextInt(10) == 0) {
          corrector.restart();
          definition = new Definition(design);
        }
        Settings settings = randomSettings(design.size());
        corrector.configure(settings);
        Frame in = randomFrame(design.size(), design.bits());
        boolean inPlace = random.nextBoolean();
        Frame out = inPlace ? in.copy() : new Frame(in.size(), in.bits());
        corrector.correct(inPlace ? out : in, out);
        assertThat(out.samples())
            .as("frame %d of %s with %s", n, design, settings)
            .isEqualTo(definition.correct(in, settings).samples());
      }
      corrector.state().forEach(PaperCorrectorTest::assertFitsItsWidth);
    }
  }

  @Test
  void matchesAnExampleWorkedOnPaper() {
    // The window is a pixel and its right neighbour, so low is 15, 35, 50 and high is -5, -15, 0.
    // Half of that is -2.5, -7.5, 0, and halves round up.
    Size size = new Size(3, 1);
    LowPass window = new LowPass.Rectangle(2, 1);
    Design design =
        Design.builder().method(Method.A).size(size).lowPass(window).alphaShift(1).build();
    Frame in = new Frame(size, design.bits());
    Lines.write(new int[] {10, 20, 50}, in, 0);

    assertThat(correct(Correctors.of(design), in).samples()).containsExactly(12, 27, 50);
  }

  /** For each layout: the largest sum that 32 bits hold, the next, and the largest of all. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 256, 256",
    "NONE, 512, 256",
    "NONE, 4096, 4096",
    "BGGR, 512, 512",
    "BGGR, 1024, 512",
    "BGGR, 4096, 4096"
  })
  void largeWindowsDoNotOverflow(Bayer bayer, int width, int height) {
    Frame white = new Frame(new Size(4, 2), 16);
    Arrays.fill(white.samples(), white.white());
    int[] low = new int[4];

    LowPassFilter.of(new LowPass.Rectangle(width, height), white.size(), bayer)
        .filterLine(white, 0, low);

    assertThat(low).containsOnly(white.white());
  }

  @Test
  void aNewSizeRestarts() {
    Design large = Design.builder().method(Method.C).size(new Size(12, 8)).alphaShift(1).build();
    Design small = large.toBuilder().size(new Size(7, 5)).build();
    Corrector resized = Correctors.of(large);
    correct(resized, randomFrame(large.size(), large.bits()));
    Frame in = randomFrame(small.size(), small.bits());

    assertThatThrownBy(() -> correct(resized, in)).hasMessageContaining("for 12x8");
    resized.configure(Settings.initial(small));
    assertThat(correct(resized, in).samples())
        .isEqualTo(correct(Correctors.of(small), in).samples());
  }

  private static void assertFitsItsWidth(StateTable table) {
    for (int y = 0; y < table.size().height(); y++) {
      for (int entry : table.row(y)) {
        assertThat(entry >> (table.bits() - 1)).as(table.name()).isBetween(-1, 0);
      }
    }
  }

  private static Frame correct(Corrector corrector, Frame in) {
    Frame out = new Frame(in.size(), in.bits());
    corrector.correct(in, out);
    return out;
  }

  private Design randomDesign() {
    Bayer bayer = random.nextBoolean() ? Bayer.NONE : Bayer.BGGR;
    int stride = bayer.stride();
    int bits = random.nextInt(8, 17);
    LowPass window =
        new LowPass.Rectangle(stride << random.nextInt(6), stride << random.nextInt(5));
    return Design.builder()
        .method(List.of(Method.A, Method.B, Method.C).get(random.nextInt(3)))
        .lowPass(random.nextInt(3) == 0 ? new LowPass.Line() : window)
        .size(new Size(stride * random.nextInt(1, 10), stride * random.nextInt(1, 8)))
        .bits(bits)
        .estimatorBits(random.nextInt(bits + 1, 31))
        .columnEstimatorBits(random.nextInt(bits + 1, 31))
        .bayer(bayer)
        .build();
  }

  private Settings randomSettings(Size size) {
    return new Settings(
        random.nextInt(8) == 0, random.nextInt(6) == 0, randomShift(), randomShift(), size);
  }

  /** Mostly short windows, under which a few frames are enough to reach the clamps. */
  private int randomShift() {
    return random.nextInt(1, random.nextInt(4) == 0 ? 16 : 4);
  }

  private Frame randomFrame(Size size, int bits) {
    Frame frame = new Frame(size, bits);
    boolean extremes = random.nextBoolean();
    Arrays.setAll(
        frame.samples(),
        i -> extremes ? frame.white() * random.nextInt(2) : random.nextInt(1 << bits));
    return frame;
  }
}
