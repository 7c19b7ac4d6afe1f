package fpngen.bench;

import fpngen.model.design.Bayer;
import fpngen.model.design.Size;
import fpngen.model.sensor.Picture;
import fpngen.model.sensor.Scene;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Procedural pictures that tempt a scene-based corrector to take the scene for noise. */
final class HardPictures {
  /** How much wider and higher than the frame they are. */
  static final int ROOM = 480;

  private interface Texture {
    double at(int x, int y);
  }

  private final Size size;
  private final float[] landscape;
  private final double[] stripes;

  HardPictures(Size frame) {
    size = new Size(frame.width() + ROOM, frame.height() + ROOM);
    landscape = new float[size.pixels()];
    Scene.builtIn(size, Bayer.NONE).render(0, landscape);
    stripes = new SplittableRandom(1).doubles(Math.max(size.width(), size.height())).toArray();
  }

  Picture landscape() {
    return new Picture(size, landscape);
  }

  /** The landscape, with a grain that is as white as pixel noise. */
  Picture gravel() {
    SplittableRandom random = new SplittableRandom(2);
    return textured(0.3, (x, y) -> random.nextDouble());
  }

  /** Every pixel at random, from black to white. */
  Picture speckle() {
    SplittableRandom random = new SplittableRandom(3);
    return textured(1, (x, y) -> random.nextDouble());
  }

  /** Fine horizontal stripes over all of the landscape. */
  Picture blinds() {
    return textured(0.3, (x, y) -> stripes[y]);
  }

  /** Fine vertical stripes over half of it. */
  Picture fence() {
    return textured(0.3, (x, y) -> x % 160 < 80 ? stripes[x] : 0);
  }

  /** Fine vertical stripes over all of it. */
  Picture curtain() {
    return textured(0.3, (x, y) -> stripes[x]);
  }

  /** Regular vertical bars, two pixels wide, over all of it. */
  Picture grating() {
    return textured(0.3, (x, y) -> x / 2 % 2);
  }

  /** Points and small clusters, most of them faint, on a dark sky. */
  Picture stars() {
    SplittableRandom random = new SplittableRandom(4);
    float[] light = new float[size.pixels()];
    Arrays.fill(light, 0.05f);
    for (int star = 0; star < light.length / 100; star++) {
      double brightness = Math.pow(random.nextDouble(), 4);
      int side = 1 + (int) (4 * brightness);
      int corner = random.nextInt(light.length - side * (size.width() + 1));
      for (int row = 0; row < side; row++) {
        int start = corner + row * size.width();
        Arrays.fill(light, start, start + side, (float) (0.1 + 0.9 * brightness));
      }
    }
    return new Picture(size, light);
  }

  private Picture textured(double share, Texture texture) {
    float[] light = new float[size.pixels()];
    for (int i = 0; i < light.length; i++) {
      double detail = texture.at(i % size.width(), i / size.width());
      light[i] = (float) ((1 - share) * landscape[i] + share * detail);
    }
    return new Picture(size, light);
  }
}
