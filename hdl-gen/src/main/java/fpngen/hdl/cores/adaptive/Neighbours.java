package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Filters along the line, in the body of a pipeline, whatever the number of lanes.
 *
 * @param advance 1 whenever the {@link LookAhead} moves
 */
record Neighbours(Circuit body, Value advance) {
  /** For each lane, the value that lies so many pixels to its left. */
  List<Value> earlier(String name, List<Value> lanes, int pixels) {
    List<Value> line = new ArrayList<>(lanes);
    while (line.size() < lanes.size() + pixels) {
      line.add(0, FlipFlops.bySteps(body, name, advance, line.get(lanes.size() - 1), 1));
    }
    return line.subList(0, lanes.size());
  }

  /** For each lane, its value plus the one so many pixels to its left. */
  List<Value> sums(String name, List<Value> lanes, int pixels) {
    List<Value> left = earlier(name, lanes, pixels);
    return IntStream.range(0, lanes.size())
        .mapToObj(lane -> lanes.get(lane).plus(left.get(lane)))
        .toList();
  }
}
