package fpngen.model.adaptive;

import fpngen.model.design.Size;
import fpngen.model.golden.StateTable;

/**
 * Records with named fields, kept in a {@link StateTable} so that they can be saved and cleared.
 */
final class Fields<F extends Enum<F>> {
  private final StateTable table;

  Fields(String name, Class<F> fields, int records) {
    table = new StateTable(name, new Size(records, fields.getEnumConstants().length), Integer.SIZE);
  }

  StateTable table() {
    return table;
  }

  int get(int record, F field) {
    return row(field)[record];
  }

  boolean is(int record, F field) {
    return get(record, field) != 0;
  }

  /** A number too wide for one field, which has its upper half in another. */
  long getLong(int record, F lower, F upper) {
    return (long) get(record, upper) << Integer.SIZE | Integer.toUnsignedLong(get(record, lower));
  }

  void setLong(int record, F lower, F upper, long value) {
    set(record, lower, (int) value);
    set(record, upper, (int) (value >> Integer.SIZE));
  }

  void set(int record, F field, int value) {
    row(field)[record] = value;
  }

  void set(int record, F field, boolean value) {
    set(record, field, value ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal") // The order of the fields is the table's layout.
  private int[] row(F field) {
    return table.row(field.ordinal());
  }
}
