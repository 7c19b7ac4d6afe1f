package fpngen.sim.regress;

import fpngen.model.video.Frame;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * A random short scene. Many of them, each from a restart, bring the adaptive pipeline's close
 * decisions to light, which one {@link Story} cannot. Strengths are shares of white.
 *
 * @param fade what the sensor's pattern loses in each frame
 * @param grain in the scene, where it moves with the waves
 * @param flicker of the light
 * @param snow the share of pixels that something covers
 */
record Sketch(
    long seed,
    double pixels,
    double columns,
    double fade,
    double right,
    double down,
    double waves,
    double grain,
    double flicker,
    double snow) {
  static final int FRAMES = 50;

  static Sketch random(RandomGenerator random) {
    return new Sketch(
        random.nextLong(),
        oneOf(random, 0, 0.004, 0.01, 0.04),
        oneOf(random, 0, 0.01, 0.04, 0.08),
        oneOf(random, 0, 0, 0.01, 0.02),
        oneOf(random, 0, -0.7, 2, -5),
        oneOf(random, 0, 0, 1, 4),
        oneOf(random, 0.002, 0.02, 0.05, 0.15),
        oneOf(random, 0, 0, 0.005, 0.03),
        oneOf(random, 0, 0, 0.03, 0.2),
        oneOf(random, 0, 0, 0, 0.01));
  }

  void draw(Frame frame, int time) {
    double gain = 1 + flicker * Math.sin(time);
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        double pattern = pixels * noise(x, y, 0) + columns * noise(x, 0, 1);
        double light =
            gain * (scene(x + right * time, y + down * time) + (1 - fade * time) * pattern);
        boolean covered = noise(x / 3, y / 3 - time, 2) < 2 * snow - 1;
        frame.set(x, y, (int) Math.round((covered ? 0.9 : light) * frame.white()));
      }
    }
  }

  private double scene(double u, double v) {
    double wave = Math.sin(u / 11 + 2 * Math.sin(v / 7)) * Math.sin(u / 47 + v / 31);
    return 0.4 + waves * wave + grain * noise((int) Math.floor(u), (int) Math.floor(v), 3);
  }

  /** From -1 to 1, and always the same for the same arguments. */
  private double noise(int x, int y, int layer) {
    return new SplittableRandom(seed + ((4096L * y + x) << 2) + layer).nextDouble(-1, 1);
  }

  private static double oneOf(RandomGenerator random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
