package fpngen.fpga.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fpngen.fpga.timing.Timing;
import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.examples.ColourMatrix;
import fpngen.hdl.examples.Example;
import fpngen.hdl.examples.IntegratorChain;
import fpngen.hdl.pipeline.Goal;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.model.design.Target;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Yosys makes what the pipeliner expects, so its delay model agrees with the timing analysis. */
class DelayModelTest {
  private static Timing synthesised(Example example) {
    Timing timing = Timing.of(example.circuit(), Target.XC6SLX150T_3);
    assertThat(timing.fmaxMhz()).isCloseTo(example.report().megahertz(), withinPercentage(15));
    return timing;
  }

  @Test
  void dspBlocksTakeTheirRegisters() {
    Timing timing = synthesised(ColourMatrix.build(Goal.stages(10)));

    // Without its A, B or M register a block cannot reach 220 MHz.
    assertThat(timing.dsps()).isEqualTo(9);
    assertThat(timing.fmaxMhz()).isGreaterThan(280);
  }

  @Test
  void aSumLeavesADspBlockAsLateAsAProductDoes() {
    Circuit top = new Circuit("weighted");
    Pipeline pipe = new Pipeline(top, "weigh", Goal.megahertz(200));
    List<Value> products = new ArrayList<>();
    for (int term = 0; term < 4; term++) {
      Value sample = pipe.input("x" + term, top.input("x" + term, Type.signed(14)));
      products.add(sample.times(pipe.input("w" + term, top.input("w" + term, Type.unsigned(5)))));
    }
    Value rest =
        pipe.input("pixel", top.input("pixel", Type.unsigned(10)))
            .minus(Value.sum(products).shiftRight(6).round(0));
    top.output("result", pipe.output("result", rest.saturate(Type.unsigned(10))));
    pipe.build();

    assertThat(Timing.of(top, Target.XC6SLX150T_3).fmaxMhz()).isGreaterThan(200);
  }

  @Test
  void aCutAdderTakesLittleMoreThanALutForEachBit() {
    Timing timing = synthesised(IntegratorChain.build(Goal.stages(4)));

    assertThat(timing.luts()).isBetween(4 * 64, 4 * 64 + 24);
  }
}
