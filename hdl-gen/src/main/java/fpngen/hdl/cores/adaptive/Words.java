package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays several values side by side in one word of memory. */
final class Words {
  private static final int MOST_PADDED = 1 << 15;

  private Words() {}

  /** The next power of two, which needs no multiplexer, unless that would waste too many blocks. */
  static int depth(int words) {
    return words > MOST_PADDED ? words : 2 * Integer.highestOneBit(Math.max(words - 1, 1));
  }

  static Type type(List<Type> fields) {
    return Type.unsigned(fields.stream().mapToInt(Type::width).sum());
  }

  static Value pack(List<Type> fields, List<Value> values) {
    return Value.pack(
        IntStream.range(0, fields.size()).mapToObj(i -> values.get(i).as(fields.get(i))).toList());
  }

  static List<Value> unpack(List<Type> fields, Value word) {
    List<Value> values = new ArrayList<>();
    int offset = 0;
    for (Type field : fields) {
      values.add(word.bits(offset, field.width()).reinterpret(field));
      offset += field.width();
    }
    return values;
  }
}
