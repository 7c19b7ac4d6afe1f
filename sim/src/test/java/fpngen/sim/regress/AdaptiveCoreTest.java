package fpngen.sim.regress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import fpngen.hdl.cores.FpnCorrector;
import fpngen.model.design.Bayer;
import fpngen.model.design.Blanking;
import fpngen.model.design.ControlPort;
import fpngen.model.design.Depth;
import fpngen.model.design.Design;
import fpngen.model.design.DesignBuilder;
import fpngen.model.design.LowPass;
import fpngen.model.design.MemoryPort;
import fpngen.model.design.Method;
import fpngen.model.design.Size;
import fpngen.model.design.VideoPort;
import fpngen.model.video.Frame;
import fpngen.sim.Device;
import fpngen.sim.Moment;
import fpngen.sim.Setup;
import fpngen.sim.Simulation;
import fpngen.sim.bench.Conditions;
import fpngen.sim.bench.VideoTiming;
import fpngen.sim.verilator.Effort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Corners of the tiling, with proof that the story makes the core correct and not just copy. */
class AdaptiveCoreTest {
  private static final int SKETCHES = 30;

  static Stream<Design> designs() {
    return Stream.of(
            adaptive(85, 53),
            adaptive(72, 48).bits(16).pixelsPerClock(4).bayer(Bayer.BGGR).video(VideoPort.AXIS),
            adaptive(50, 34).bits(8).bayer(Bayer.RGGB).lowPass(new LowPass.Rectangle(8, 4)),
            adaptive(48, 40)
                .pixelsPerClock(2)
                .lowPass(new LowPass.Line())
                .memory(MemoryPort.ONCHIP),
            adaptive(20, 17).bits(14).pixelsPerClock(4).depth(new Depth.Stages(1, 1)),
            adaptive(64, 32).depth(new Depth.Fmax(200)).alphaShift(3).memory(MemoryPort.AXI4))
        .map(DesignBuilder::build);
  }

  @ParameterizedTest
  @MethodSource("designs")
  void matchesTheModelWhileItCorrects(Design design) throws IOException {
    assertThat(framesChanged(design, Story.FRAMES)).isGreaterThan(Story.FRAMES / 4);
  }

  @Test
  void takesTheModelsDecisionsInManyShortScenes() throws IOException {
    Design design =
        adaptive(144, 128)
            .pixelsPerClock(4)
            .memory(MemoryPort.ONCHIP)
            .control(ControlPort.AXI_LITE)
            .alphaShift(5)
            .build();
    Device device = Device.of(design);
    Blanking blanking = device.leastBlanking();
    Conditions conditions =
        new Conditions(1, VideoTiming.steady(blanking), device.memoryFor(blanking));
    SplittableRandom random = new SplittableRandom(1);
    Frame frame = new Frame(design.size(), design.bits());
    try (Simulation simulation =
        new Simulation(Setup.of(device, conditions, Effort.FAST), output -> {})) {
      for (int count = 0; count < SKETCHES; count++) {
        Sketch sketch = Sketch.random(random);
        for (int time = 0; time < Sketch.FRAMES; time++) {
          sketch.draw(frame, time);
          simulation.write(frame);
        }
        simulation.restart(Moment.BETWEEN_FRAMES);
      }
      assertThat(simulation.finish().requireMatch().frames()).isEqualTo(SKETCHES * Sketch.FRAMES);
    }
  }

  @ParameterizedTest
  @CsvSource({"40, 15", "3, 20"})
  void passesAFrameThatHoldsNoWholeTile(int width, int height) throws IOException {
    assertThat(framesChanged(adaptive(width, height).build(), Story.PROOF_FRAMES)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"4096, 2160", "4096, 4096"})
  void theLargestFramesFitTheBlockRams(int width, int height) {
    Design design = adaptive(width, height).blanking(new Blanking(280, 40)).build();

    assertThatNoException().isThrownBy(() -> FpnCorrector.build(design));
  }

  /** Plays the story with the least blanking, and with gaps, and insists on the model's output. */
  private static long framesChanged(Design design, int frames) throws IOException {
    Device device = Device.of(design);
    Blanking blanking = device.leastBlanking();
    Conditions conditions =
        new Conditions(1, new VideoTiming(blanking, 5, 5, false), device.memoryFor(blanking));
    List<Frame> inputs = IntStream.range(0, frames).mapToObj(time -> story(design, time)).toList();
    List<Frame> outputs = new ArrayList<>();
    try (Simulation simulation =
        new Simulation(Setup.of(device, conditions, frames), frame -> outputs.add(frame.copy()))) {
      for (Frame frame : inputs) {
        simulation.write(frame);
      }
      assertThat(simulation.finish().requireMatch().frames()).isEqualTo(frames);
    }
    return IntStream.range(0, frames)
        .filter(n -> !Arrays.equals(inputs.get(n).samples(), outputs.get(n).samples()))
        .count();
  }

  private static Frame story(Design design, int time) {
    Frame frame = new Frame(design.size(), design.bits());
    Story.draw(frame, time, 1);
    return frame;
  }

  private static DesignBuilder adaptive(int width, int height) {
    return Design.builder().method(Method.ADAPTIVE).size(new Size(width, height));
  }
}
