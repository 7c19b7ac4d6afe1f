package fpngen.hdl.pipeline;

import static fpngen.hdl.pipeline.Spartan6.net;

import fpngen.hdl.pipeline.Cell.Kind;
import fpngen.hdl.pipeline.RegisterPins.Pin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The time that each cell will take once it is mapped, in picoseconds, in the terms of a {@link
 * Problem}.
 */
final class DelayModel {
  private final List<Cell> cells;
  private final Map<Cell, Integer> inputArrivals;
  private final Set<Cell> factors = new HashSet<>();

  private final Loads loads;
  private final LutPacking packing;
  private final PostAdders postAdders;

  DelayModel(List<Cell> cells, Map<Cell, Integer> inputArrivals) {
    this.cells = cells;
    this.inputArrivals = inputArrivals;
    for (Cell cell : cells) {
      if (cell.kind() == Kind.FACTOR) {
        factors.add(cell.operand(0).cell());
      }
    }
    loads = new Loads(cells);
    postAdders = new PostAdders(cells);
    packing = new LutPacking(cells, loads);
  }

  /** When the cell's output arrives if a cut lies before each of its operands. */
  int launch(Cell cell) {
    return switch (cell.kind()) {
      case PRODUCT -> Spartan6.DSP_REGISTER_TO_M;
      case RESULT -> Spartan6.DSP_REGISTER_OUT;
      case EXIT -> 0;
      default -> launchInFabric(cell);
    };
  }

  private int launchInFabric(Cell cell) {
    int latest = inputArrivals.getOrDefault(cell, Spartan6.FLIP_FLOP_OUT);
    for (int position = 0; position < cell.operands().size(); position++) {
      Cell operand = cell.operand(position).cell();
      if (operand.kind() != Kind.CONSTANT) {
        latest = Math.max(latest, afterCut(operand) + wire(operand, cell) + pin(cell, position));
      }
    }
    return latest;
  }

  private int afterCut(Cell cell) {
    return switch (cell.kind()) {
      case SETTING -> launch(cell);
      // Synthesis may move this register into the block.
      case RESULT -> Spartan6.DSP_REGISTER_OUT;
      case SUM -> postAdders.contains(cell) ? Spartan6.DSP_REGISTER_OUT : Spartan6.FLIP_FLOP_OUT;
      default -> Spartan6.FLIP_FLOP_OUT;
    };
  }

  /** From the arrival of an operand to that of the cell, with no register between them. */
  int arc(Cell cell, int position) {
    Cell operand = cell.operand(position).cell();
    return switch (cell.kind()) {
      case PRODUCT -> operand.kind() == Kind.FACTOR ? Spartan6.DSP_PIN_TO_M : 0;
      case RESULT -> operand.kind() == Kind.PRODUCT ? Spartan6.DSP_M_TO_PIN : 0;
      case EXIT -> Problem.CUT;
      default -> arcInFabric(operand, cell, position);
    };
  }

  private int arcInFabric(Cell operand, Cell cell, int position) {
    if (operand.kind() == Kind.CARRY
        && operand.word() == cell.word()
        && operand.index() + 1 == cell.index()) {
      return cell.kind() == Kind.CARRY ? Spartan6.ALONG_CHAIN : Spartan6.OUT_OF_CHAIN;
    }
    if (postAdders.contains(cell)) {
      return postAdders.delay(operand, cell);
    }
    if (packing.isPacked(operand, cell)) {
      return 0;
    }
    if (cell.kind() == Kind.NEXT && Pin.at(position) == Pin.DATA) {
      return toFlipFlop(operand);
    }
    return toRouting(operand) + wire(operand, cell) + pin(cell, position);
  }

  /** From the cell's arrival to the clock edge, if a register follows it. */
  int setup(Cell cell) {
    // Synthesis moves the last register before a DSP block into it.
    int toBlock = toRouting(cell) + Spartan6.DSP_NET + Spartan6.DSP_SETUP;
    return factors.contains(cell) ? toBlock : toFlipFlop(cell);
  }

  /** LUTs and carry chains have a flip-flop beside them. */
  private int toFlipFlop(Cell cell) {
    return switch (cell.kind()) {
      case NOT, AND, OR, XOR, MUX, EQUAL, SUM, CARRY -> toRouting(cell) + Spartan6.DATA_SETUP;
      case INPUT, STATE, COPY -> net(loads.fanout(cell)) + Spartan6.DATA_SETUP;
      case FACTOR -> Spartan6.DSP_SETUP;
      case RESULT -> Spartan6.DSP_NET + Spartan6.DATA_SETUP;
      case CONSTANT, SETTING, NEXT, PRODUCT, EXIT -> 0;
    };
  }

  private static int toRouting(Cell cell) {
    return cell.kind() == Kind.CARRY ? Spartan6.OUT_OF_CHAIN : 0;
  }

  private int wire(Cell from, Cell to) {
    if (to.kind() == Kind.COPY) {
      // The copy's readers pay for a net of their own, so this is the rest of the whole net.
      return net(loads.fanout(from)) - net(loads.fanout(to));
    }
    boolean leavesBlock =
        from.kind() == Kind.RESULT || (from.kind() == Kind.SUM && postAdders.contains(from));
    boolean touchesBlock = leavesBlock || to.kind() == Kind.FACTOR;
    return Math.max(net(loads.fanout(from)), touchesBlock ? Spartan6.DSP_NET : 0);
  }

  /** From the end of an operand's wire to the cell's output. */
  private static int pin(Cell cell, int position) {
    return switch (cell.kind()) {
      case SUM, CARRY -> Spartan6.INTO_CHAIN + inverter(cell, position);
      case NEXT -> registerPin(cell, Pin.at(position));
      default -> cell.kind().isGate() ? Spartan6.LUT : 0;
    };
  }

  /**
   * A chain takes one operand past its LUT too, where nothing can invert it. Synthesis may choose
   * either operand of an addition for that.
   */
  private static int inverter(Cell cell, int position) {
    boolean passesLut = position == 0 || (position == 1 && cell.word().isAddition());
    Bit bit = cell.operand(position);
    return passesLut && bit.inverted() && !bit.cell().kind().isGate() ? Spartan6.LUT + net(1) : 0;
  }

  /** A control pin has a LUT before it if it is active low, or if it is shared with the reset. */
  private static int registerPin(Cell next, Pin pin) {
    Bit bit = pin.of(next);
    boolean needsLut =
        switch (pin) {
          case FLUSH -> true;
          case LOAD -> bit.inverted() || next.idle().isKnown();
          case ENABLE -> bit.inverted();
          case CONSTANT, DATA -> false;
        };
    int setup =
        switch (pin) {
          case FLUSH, LOAD -> Spartan6.RESET_SETUP;
          case ENABLE -> Spartan6.ENABLE_SETUP;
          case CONSTANT, DATA -> Spartan6.DATA_SETUP;
        };
    return needsLut && !bit.cell().kind().isGate() ? Spartan6.LUT + net(2) + setup : setup;
  }

  /** When each cell's output arrives if there is no cut at all. */
  Map<Cell, Integer> arrivals() {
    Map<Cell, Integer> arrivals = new HashMap<>();
    for (Cell cell : cells) {
      int latest = launch(cell);
      for (int position = 0; position < cell.operands().size(); position++) {
        Integer before = arrivals.get(cell.operand(position).cell());
        latest = before == null ? latest : Math.max(latest, before + arc(cell, position));
      }
      arrivals.put(cell, latest);
    }
    return arrivals;
  }
}
