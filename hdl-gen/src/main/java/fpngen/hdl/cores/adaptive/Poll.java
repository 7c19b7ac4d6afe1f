package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.model.design.Design;

/**
 * Counts one frame's ballots. Each question is whether the votes exceed some share of the tiles,
 * which a handicap on every so many ballots takes off them as they come. The answers are valid
 * while {@link #complete} is 1.
 */
final class Poll {
  private final Circuit circuit;
  private final Design design;
  private final Ballot ballot;
  private final Value counting;
  private final Value closed;
  private final Value complete;

  Poll(Circuit parent, Design design, Ballot ballot) {
    this.design = design;
    this.ballot = ballot;
    circuit = parent.child("poll");
    counting = circuit.delayFlag("counting", ballot.cast());
    closed = Delays.flagByClocks(circuit, "closed", ballot.frameEnd(), 2);
    Value whole = circuit.delayFlag("whole_frame", ballot.wholeFrame());
    complete = circuit.delayFlag("complete", whole.and(any("heard", Value.of(true))));
  }

  /** 1 after a whole frame that had any tiles. */
  Value complete() {
    return complete;
  }

  /** Over a quarter of the tiles have changed: more than passes a still camera, as a rule. */
  Value cameraMoved() {
    return exceeds("moved", ballot.changed(), 4);
  }

  /**
   * Whether the camera turned this way. Any motion makes the tiles along one diagonal agree with
   * it. Only sideways motion makes those along both do so.
   */
  Value movedSideways(Value leftwards) {
    Value vote = ballot.rightwards().xor(leftwards).select(Value.of(1), Value.of(-1));
    Value along = ballot.changed().and(ballot.diagonal());
    Value across = ballot.changed().and(ballot.diagonal().not());
    return exceeds("along", along.select(vote, Value.of(0)), 32)
        .and(exceeds("across", across.select(vote, Value.of(0)), 32));
  }

  /** Two to one, and by 1/64 of the tiles, which a few odd ones cannot make. */
  Value provesMore() {
    Value against = ballot.objects().select(Value.of(-2), Value.of(0));
    return exceeds("more", ballot.supports().select(Value.of(1), against), 64);
  }

  /** Three quarters of the tiles show less than has been proved. */
  Value patternFaded() {
    return exceeds("holding", ballot.fallsShort().not(), 4).not();
  }

  Value anyEstimates() {
    return any("any_estimates", ballot.level().equalTo(0).not());
  }

  Value weakestAboveLevel(Type level) {
    int highest = Level.highest(design);
    Register weakest = circuit.register("weakest", level).resetTo(highest);
    Value weaker = ballot.cast().and(ballot.aboveLevel()).and(ballot.level().lessThan(weakest));
    weakest.when(closed, highest).elseWhen(weaker, ballot.level().assume(level));
    return weakest;
  }

  /** Whether the votes add up to more than one for every {@code period} tiles. */
  private Value exceeds(String name, Value vote, int period) {
    int places = Integer.numberOfTrailingZeros(period);
    Value handicap = ballot.tile().bits(0, places).equalTo(period - 1);
    Value weight = circuit.delay(name + "_weight", vote.minus(handicap));
    int tiles = Math.max(1, Tiling.tiles(design));
    // Starting at -1 makes the answer a sign bit.
    Type type = weight.times(tiles).minus(1).type().union(Type.signed(1)).filled();
    Register sum = circuit.register(name, type).resetTo(-1);
    sum.when(closed, -1).elseWhen(counting, sum.plus(weight).assume(type));
    return sum.atLeast(0);
  }

  private Value any(String name, Value condition) {
    Register seen = circuit.register(name, Type.BOOL).resetTo(0);
    seen.when(closed, 0).elseWhen(ballot.cast().and(condition), 1);
    return seen;
  }
}
