package fpngen.bench;

import fpngen.model.design.Size;
import fpngen.model.sensor.Footage;
import fpngen.model.sensor.Picture;
import fpngen.model.sensor.Scene;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** Films {@link HardPictures} in the ways that make the paper's pipelines burn them in. */
final class HardScenes {
  private static final double MIDDLE = HardPictures.ROOM / 2.0;

  private interface Retouch {
    double at(double time, int x, int y, float light);
  }

  private final Size size;
  private final HardPictures pictures;

  HardScenes(Size size) {
    this.size = size;
    pictures = new HardPictures(size);
  }

  /** The cases that the adaptive pipeline must not harm, for a video of so many frames. */
  List<HardCase> all(int frames) {
    Picture gravel = pictures.gravel();
    Scene still = film(gravel, t -> 0, t -> 0);
    Scene pan = pan(pictures.landscape());
    Scene stopping = pan.retimed(t -> Math.min(t, frames / 2.0));
    return List.of(
        HardCase.of("pan", pan),
        HardCase.of("pan, then stop", stopping),
        HardCase.of("slow drift over speckle", film(pictures.speckle(), t -> t / 20, t -> t / 30)),
        HardCase.of("creep over gravel", film(gravel, t -> t / 2.5, t -> t / 4)),
        HardCase.of("vibration over gravel", film(gravel, t -> shake(t, 1), t -> shake(t, 2))),
        HardCase.of("sideways along blinds", film(pictures.blinds(), t -> swing(t, 211), t -> 0)),
        HardCase.of("upwards along a fence", upwards(pictures.fence())),
        HardCase.of("upwards along a curtain", upwards(pictures.curtain())),
        HardCase.of("upwards along a grating", upwards(pictures.grating())),
        HardCase.of("cuts among three stills", pan(gravel).retimed(t -> (int) t / 10 % 3 * 60)),
        HardCase.of("cuts among pans", pan.retimed(t -> t + (int) t / 30 * 97)),
        HardCase.of("exposure steps", lit(still, (t, x, y) -> 0.4 + (int) t / 5 * 7 % 11 * 0.06)),
        HardCase.of(
            "black level steps",
            retouched(still, (t, x, y, light) -> light - (int) t / 5 % 4 * 0.03)),
        HardCase.of("soft shadows", lit(still, (t, x, y) -> shadow(t, x + y))),
        HardCase.of(
            "hard shadows", lit(still, (t, x, y) -> (x + y / 2 + 3 * (int) t) % 96 < 48 ? 1 : 0.6)),
        HardCase.of("a large passer", withPasser(still, pan(gravel))),
        HardCase.of("poles cross still gravel", withPoles(still)),
        HardCase.of(
            "poles cross a still curtain", withPoles(film(pictures.curtain(), t -> 0, t -> 0))),
        HardCase.of("snow over still gravel", withSnow(still)),
        HardCase.of("a caption over a pan", withCaption(pan)),
        HardCase.of("pan over stars", pan(pictures.stars())),
        HardCase.of("drift over stars", film(pictures.stars(), t -> t / 10, t -> 0)),
        HardCase.of("clipping", lit(pan, (t, x, y) -> Math.max(1, 0.7 + 0.6 * t / frames))),
        HardCase.of("temporal noise, still", still).withTemporalNoise(),
        HardCase.of("temporal noise, pan", pan).withTemporalNoise(),
        HardCase.of("pattern doubles, pan", pan).withDrift(t -> 0.5 + 0.5 * t / frames),
        HardCase.of("pattern fades, stopped", stopping)
            .withDrift(t -> Math.min(1, 1.8 - 1.6 * t / frames)));
  }

  /**
   * Scenes that make the very video that a sensor's own pattern makes of a plainer scene: the first
   * as offsets would, and the second as column gains would. No corrector can serve both.
   */
  List<HardCase> undecidable() {
    double[] grain = new SplittableRandom(5).doubles(size.pixels(), -0.05, 0.05).toArray();
    Scene glare =
        retouched(
            pan(pictures.landscape()), (t, x, y, light) -> light + grain[y * size.width() + x]);
    double[] folds = new SplittableRandom(6).doubles(size.width(), 0.7, 1).toArray();
    Scene still = film(pictures.landscape(), t -> 0, t -> 0);
    return List.of(
        HardCase.of("a pan behind a grainy reflection", glare),
        HardCase.of(
            "soft shadows on fine folds", lit(still, (t, x, y) -> folds[x] * shadow(t, x))));
  }

  private Scene upwards(Picture picture) {
    return film(picture, t -> 0, t -> swing(t, 211));
  }

  private Scene pan(Picture picture) {
    return film(picture, t -> swing(t, 263), t -> swing(t, 389));
  }

  private Scene film(Picture picture, DoubleUnaryOperator right, DoubleUnaryOperator down) {
    DoubleFunction<Scene.Position> path =
        t -> new Scene.Position(MIDDLE + right.applyAsDouble(t), MIDDLE + down.applyAsDouble(t));
    return Scene.pan(picture, size, path).withHeadroom(Footage.HEADROOM);
  }

  private static double swing(double time, int period) {
    return (MIDDLE - 2) * Math.sin(2 * Math.PI * time / period);
  }

  private static double shake(double time, long axis) {
    return new SplittableRandom(2 * (long) time + axis).nextDouble(-1.5, 1.5);
  }

  private static double shadow(double time, int distance) {
    return 0.5 + 0.5 * Math.abs((distance + 4 * (int) time) % 200 / 100.0 - 1);
  }

  private interface Lamp {
    double at(double time, int x, int y);
  }

  private Scene lit(Scene scene, Lamp lamp) {
    return retouched(scene, (t, x, y, light) -> light * lamp.at(t, x, y));
  }

  /** Something as wide as two fifths of the frame crosses it again and again. */
  private Scene withPasser(Scene background, Scene texture) {
    float[] passer = new float[size.pixels()];
    texture.render(50, passer);
    int width = size.width();
    return retouched(
        background,
        (t, x, y, light) -> {
          int inside = Math.floorMod(x - 11 * (int) t, width);
          return inside < width * 2 / 5 ? passer[y * width + inside] : light;
        });
  }

  private Scene withPoles(Scene scene) {
    return retouched(
        scene, (t, x, y, light) -> (x + 3 * (int) t) % 160 < 8 ? 1 - Footage.HEADROOM : light);
  }

  /** Flakes of 3x3 pixels fall over a fiftieth of the frame. */
  private Scene withSnow(Scene scene) {
    return retouched(
        scene,
        (t, x, y, light) -> {
          long cell = (x / 3) * 1000L + y / 3 - (int) t;
          return new SplittableRandom(cell).nextInt(50) == 0 ? 1 - Footage.HEADROOM : light;
        });
  }

  /** Strokes like those of small print, fixed in the frame. */
  private Scene withCaption(Scene scene) {
    return retouched(
        scene,
        (t, x, y, light) -> {
          boolean ink = y >= 20 && y < 40 && (x * x + y / 3 * 5) % 7 < 2;
          return ink ? Footage.HEADROOM : light;
        });
  }

  private Scene retouched(Scene scene, Retouch retouch) {
    return new Scene() {
      @Override
      public Size size() {
        return size;
      }

      @Override
      public void render(double time, float[] light) {
        scene.render(time, light);
        for (int y = 0, i = 0; y < size.height(); y++) {
          for (int x = 0; x < size.width(); x++, i++) {
            light[i] = (float) retouch.at(time, x, y, light[i]);
          }
        }
      }
    };
  }
}
