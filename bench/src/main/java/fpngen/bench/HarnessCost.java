package fpngen.bench;

import fpngen.model.design.Bayer;
import fpngen.model.design.Blanking;
import fpngen.model.design.Design;
import fpngen.model.design.MemoryPort;
import fpngen.model.design.Size;
import fpngen.model.sensor.Footage;
import fpngen.model.video.Frame;
import fpngen.sim.Device;
import fpngen.sim.Setup;
import fpngen.sim.Simulation;
import fpngen.sim.bench.Conditions;
import fpngen.sim.bench.MemoryTiming;
import fpngen.sim.bench.VideoTiming;
import fpngen.sim.verilator.Channel;
import fpngen.sim.verilator.Effort;
import fpngen.sim.verilator.Harness;
import fpngen.sim.verilator.Verilator;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * The CPU time of a whole simulation, with its memory model, checks, pipes and golden model,
 * against that of a bare loop over the same Verilated design for as many clocks.
 */
final class HarnessCost implements Benchmark {
  private static final Harness BARE_LOOP = new Harness(HarnessCost.class, "bare_loop.cpp");
  private static final int ROUNDS = 15;
  private static final int CLOCKS_PER_ROUND = 1_000_000;

  /** The bare loop has no scheduler, so it needs a whole number. */
  private static final int CLOCK_RATIO = 2;

  /** The two sides are timed back to back, because a machine's speed drifts within a run. */
  private record Round(double bare, double whole) {
    double extraPercent() {
      return 100 * (whole / bare - 1);
    }
  }

  @Override
  public String name() {
    return "harness-cost";
  }

  @Override
  public String summary() {
    return "the simulation harness against a bare Verilator loop";
  }

  @Override
  public void run(PrintStream out) throws IOException {
    out.println("Nanoseconds of CPU time for each clock, in the median of " + ROUNDS + " rounds.");
    compare("1280x720, NPI", Design.builder().build(), out);
    compare(
        "320x240, on chip",
        Design.builder().size(new Size(320, 240)).memory(MemoryPort.ONCHIP).build(),
        out);
  }

  private static void compare(String label, Design design, PrintStream out) throws IOException {
    Device device = Device.of(design);
    Blanking blanking = design.blanking();
    int frames = (int) (CLOCKS_PER_ROUND / device.framePeriod(blanking)) + 1;
    Footage footage = Footage.builtIn(design.size(), design.bits(), Bayer.NONE, 1);
    Frame frame = footage.newFrame();
    footage.read(frame);

    Conditions conditions =
        new Conditions(1, VideoTiming.steady(blanking), MemoryTiming.typical(CLOCK_RATIO));
    List<Round> rounds = new ArrayList<>();
    try (Channel loop =
            new Channel(
                Verilator.user().build(device.sources(), BARE_LOOP, Effort.FAST).with().start());
        Simulation simulation =
            new Simulation(Setup.of(device, conditions, Effort.FAST), result -> {})) {
      for (int round = 0; round < ROUNDS; round++) {
        rounds.add(
            new Round(bareRound(loop, device, frames), wholeRound(simulation, frame, frames)));
      }
      simulation.finish().requireMatch();
    }
    rounds.sort(Comparator.comparingDouble(Round::extraPercent));
    Round median = rounds.get(ROUNDS / 2);
    out.printf(
        Locale.ROOT,
        "%-18s bare %.0f, harness %.0f: %+.0f%% (quartiles %+.0f%% and %+.0f%%)%n",
        label,
        median.bare(),
        median.whole(),
        median.extraPercent(),
        rounds.get(ROUNDS / 4).extraPercent(),
        rounds.get(3 * ROUNDS / 4).extraPercent());
  }

  private static double bareRound(Channel loop, Device device, int frames) {
    Size size = device.design().size();
    Blanking blanking = device.design().blanking();
    long start = cpuNanos();
    loop.write(frames, blanking.clocks(), blanking.clocks() + size.width());
    loop.write(blanking.lines(), blanking.lines() + size.height());
    loop.readList();
    return (double) (cpuNanos() - start) / (frames * device.framePeriod(blanking));
  }

  private static double wholeRound(Simulation simulation, Frame frame, int frames)
      throws IOException {
    long firstClock = simulation.clocks();
    long start = cpuNanos();
    for (int i = 0; i < frames; i++) {
      simulation.write(frame);
    }
    long clocks = simulation.clocks() - firstClock;
    return (double) (cpuNanos() - start) / clocks;
  }

  /** Of this thread and of both simulations, of which only one runs at a time. */
  private static long cpuNanos() {
    long children =
        ProcessHandle.current()
            .children()
            .mapToLong(child -> child.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
            .sum();
    return children + ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
