package fpngen.model.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "2, 8", "3, 12", "15, 31", "16, 32", "-17, 32", "1099511627776, 320"})
  void aLevelCountsEighthsOfAnOctave(long energy, int level) {
    assertThat(Level.of(energy)).isEqualTo(level);
  }

  /**
   * The worst ghost is the scene that is in view. With noise of energy 1 in a band of energy z, a
   * gain g then leaves an error of 1 - 2g + g<sup>2</sup>z.
   */
  @Test
  void noGhostMakesABandWorseIfTheLevelIsRight() {
    int level = 100;
    for (int band : IntStream.range(level, level + 10 * Level.OCTAVE).toArray()) {
      double gain = (double) new Spectrum(band, band).gainsFor(level).fine() / Gains.ONE;

      assertThat(1 - 2 * gain + gain * gain * Level.ratio(band - level)).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void noiseThatIsALittleStrongerThanProvedIsStillSubtractedWhole() {
    assertThat(new Spectrum(104, 108).gainsFor(100)).isEqualTo(new Gains(16, 8));
  }
}
