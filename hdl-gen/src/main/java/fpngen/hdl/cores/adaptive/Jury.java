package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Marks;
import fpngen.model.design.Design;
import java.util.List;

/** Hears the tiles' ballots, and after each whole frame writes the next {@link Brief}. */
final class Jury {
  /** Clocks from the end of a frame's ballots until all that follows from them is steady. */
  static final int LATENCY = 8;

  /** The credit at which a verdict is believed. Each frame that agrees earns 1. */
  private static final int FULL_CREDIT = 7;

  private static final int FALL = 2;
  private static final int COLLAPSE = 2 * Level.OCTAVE;

  /**
   * What the {@link ColumnJudge} is told.
   *
   * @param given a pulse after each whole frame, while its brief still holds
   * @param sideways with it: the frame's votes count, and the camera has long been moving sideways
   */
  record Verdict(Value given, Value sideways) {}

  private final Circuit circuit;
  private final Design design;
  private final Register first;
  private final Register hasMoved;
  private final Register lessonDue;
  private final Register lessons;
  private final Register level;
  private final Value frozen;
  private final Brief brief;

  /** Takes the settings as a frame is {@code entering}, since it works on after that has left. */
  Jury(Circuit parent, Context context, Marks entering) {
    circuit = parent.child("jury");
    design = context.design();
    first = circuit.register("first", Type.BOOL).resetTo(1);
    hasMoved = flag("has_moved");
    lessonDue = flag("lesson_due");
    lessons = circuit.register("lessons", Type.unsigned(3)).resetTo(0);
    int highest = Level.highest(design);
    level = circuit.register("level", Type.range(0, highest)).resetTo(highest);

    frozen = circuit.hold("frozen", entering.framed(), context.knobs().freeze());
    Value learning = lessonDue.and(frozen.not());
    brief =
        new Brief(
            first,
            circuit.delayFlag("learning", learning),
            circuit.delay("settling", learning.or(hasMoved.not())),
            circuit.delay("correcting", first.not().and(Level.isCorrectable(level))),
            level,
            dither(),
            circuit.hold("alpha_shift", entering.framed(), context.knobs().alphaShift()));
  }

  Brief brief() {
    return brief;
  }

  Verdict hear(Ballot ballot, Presence presence) {
    Poll poll = new Poll(circuit, design, ballot);
    Value verdict = circuit.delayFlag("verdict", poll.complete());
    Value cameraMoved = poll.cameraMoved();
    Value moved = circuit.delay("moved", cameraMoved);
    Value voting = circuit.delayFlag("voting", poll.complete().and(cameraMoved).and(frozen.not()));

    Value provesMore =
        circuit.delay("proves_more", poll.provesMore().and(presence.showsWhereChanged()));
    Value rises = voting.and(provesMore).and(hasCredit("credit", voting, provesMore, 2));
    adjustLevel(poll, rises);

    // Sideways motion is looked for in one direction, which turns round whenever none is found.
    Register leftwards = flag("leftwards");
    Value sideways = circuit.delay("sideways", poll.movedSideways(leftwards));
    leftwards.when(voting.and(sideways.not()), leftwards.not());
    Value sure =
        hasCredit("sideways_credit", voting, sideways.and(presence.showsWhereChanged()), 1);

    first.when(verdict, 0);
    hasMoved.when(voting, 1);
    Value postponed = lessonDue.and(brief.learning().not());
    lessonDue.when(verdict, moved.or(first).or(postponed));
    lessons.when(verdict.and(brief.learning()), lessons.plus(1).wrap(lessons.type()));
    return new Verdict(verdict, voting.and(sure));
  }

  /**
   * The level rises to the next weakest tile at once. It falls by a small step, then large ones.
   */
  private void adjustLevel(Poll poll, Value rises) {
    Value complete = poll.complete();
    Value nextLevel = circuit.hold("next_level", complete, poll.weakestAboveLevel(level.type()));
    Value empty = late("empty", complete.and(first).and(poll.anyEstimates().not()));
    Value rising = circuit.delayFlag("rising", rises);
    Value faded = poll.patternFaded();
    Value falling = late("falling", complete.and(faded).and(brief.correcting()));
    Register fadedBefore = flag("faded");
    fadedBefore.when(complete, faded);
    Value collapsing = circuit.hold("collapsing", complete, fadedBefore.and(hasMoved));
    Value fall = collapsing.select(Value.of(COLLAPSE), Value.of(FALL));
    level
        .when(empty, Level.LEAST)
        .elseWhen(rising, nextLevel)
        .elseWhen(falling, level.minus(fall).assume(level.type()));
  }

  /** Whether so many frames have {@code agreed} of late that they can be believed. */
  private Value hasCredit(String name, Value voting, Value agreed, int penalty) {
    Register credit = circuit.register(name, Type.range(0, FULL_CREDIT)).resetTo(0);
    Value earned = credit.plus(1).saturate(credit.type());
    credit.when(voting, agreed.select(earned, credit.minus(penalty).saturate(credit.type())));
    return credit.equalTo(FULL_CREDIT);
  }

  /** Reversing a count's bits spreads consecutive thresholds evenly. */
  private Value dither() {
    return Value.pack(List.of(Value.of(1), lessons.bit(2), lessons.bit(1), lessons.bit(0)));
  }

  private Value late(String name, Value condition) {
    return Delays.flagByClocks(circuit, name, condition, 2);
  }

  private Register flag(String name) {
    return circuit.register(name, Type.BOOL).resetTo(0);
  }
}
