package fpngen.sim.regress;

import fpngen.model.video.Frame;
import java.util.SplittableRandom;

/**
 * A short video that takes the adaptive pipeline through all its decisions: a pan that proves the
 * pattern, a halt, a flicker, clipping, a pattern that vanishes, and plain noise.
 */
final class Story {
  static final int FRAMES = 150;

  /** Enough of the pan for the pipeline to be correcting. */
  static final int PROOF_FRAMES = 30;

  private Story() {}

  static void draw(Frame frame, int time, long seed) {
    SplittableRandom fixed = new SplittableRandom(seed);
    SplittableRandom noise = new SplittableRandom(~seed + time);
    // Stronger than the pixels, so that only sideways motion proves them whole.
    double[] columns = fixed.doubles(frame.width(), -0.04, 0.04).toArray();
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        double offset = columns[x] + fixed.nextDouble(-0.03, 0.03);
        double light = Math.min(Math.max(light(time, x, y, offset, noise), 0), 1);
        frame.set(x, y, (int) Math.round(light * frame.white()));
      }
    }
  }

  private static double light(int time, int x, int y, double offset, SplittableRandom noise) {
    return switch (time / 10) {
      case 7 -> scene(70, x, y) + offset;
      case 8 -> (scene(70, x, y) + offset) * (0.7 + 0.1 * (time % 7));
      case 9 -> 8 * (scene(time, x, y) - 0.5) + 0.5 + offset;
      case 11 -> scene(time, x, y);
      case 13 -> time % 2 == 0 ? noise.nextDouble() : noise.nextInt(2);
      default -> scene(time, x, y) + offset;
    };
  }

  /**
   * Waves whose strength varies from place to place, so that tiles differ. They start out gentle.
   */
  private static double scene(int time, int x, int y) {
    double u = x + 7.3 * time;
    double v = y + 3.1 * time;
    double strength = Math.pow(Math.sin(u / 53) * Math.sin(v / 37), 2) * Math.min(time / 60.0, 1);
    double ripples = time < PROOF_FRAMES ? 0 : 0.3 * Math.sin(u * 1.7 + v);
    double waves = Math.sin(u / 9 + Math.sin(v / 5)) + ripples;
    return 0.5 + (0.01 + 0.2 * strength) * waves;
  }
}
