package org.ledscript.runtime.internal.chips;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A family's registers, and the judge of every write to them. */
public final class RegisterMap {
  private final String family;
  private final List<Register> registers;
  private final Set<Integer> reservedAddresses;
  private final @Nullable Register[] byAddress = new Register[256];

  public RegisterMap(String family, List<Register> registers, Set<Integer> reservedAddresses) {
    this.family = family;
    this.registers = List.copyOf(registers);
    this.reservedAddresses = Set.copyOf(reservedAddresses);
    for (Register register : registers) {
      byAddress[register.address()] = register;
    }
  }

  /** In rising order of address. */
  public List<Register> all() {
    return registers;
  }

  public Optional<Register> named(String name) {
    return registers.stream().filter(register -> register.name().equals(name)).findFirst();
  }

  /** The registers that have a field with this role; those of digits from digit 0 on. */
  public List<Register> with(Register.Role role) {
    return registers.stream().filter(register -> register.has(role)).toList();
  }

  public Optional<Register> at(long address) {
    return Optional.ofNullable(find(address));
  }

  /** The bits of a value that the chip looks at; it ignores those above the register's fields. */
  int caredBits(int address) {
    Register register = find(address);
    return register == null ? 0xFF : register.max();
  }

  /** Empty if the write is allowed. */
  public Optional<Refusal> judge(long address, long value) {
    return judge(address, value, value);
  }

  /** Empty if every value from {@code min} to {@code max} may be written. */
  public Optional<Refusal> judge(long address, long min, long max) {
    Register register = find(address);
    if (register == null) {
      return Optional.of(badAddress(address));
    }
    if (min < 0 || max > register.max()) {
      String limit = " takes 0 to " + register.max() + ", not " + (min < 0 ? min : max);
      return Optional.of(new Refusal(Refusal.Kind.OUT_OF_RANGE, name(register) + limit));
    }
    for (long value = min; value <= max; value++) {
      if ((value & register.reservedBits()) != 0) {
        return Optional.of(reservedBits(register, value));
      }
    }
    return Optional.empty();
  }

  private @Nullable Register find(long address) {
    return address < 0 || address >= byAddress.length ? null : byAddress[(int) address];
  }

  private Refusal badAddress(long address) {
    String hex = Register.hex(address);
    if (address == (int) address && reservedAddresses.contains((int) address)) {
      return new Refusal(
          Refusal.Kind.RESERVED_REGISTER,
          family + " register " + hex + " is reserved for the factory and must not be written");
    }
    return new Refusal(
        Refusal.Kind.UNKNOWN_REGISTER,
        "the " + family + " has no register " + hex + "; its addresses are " + addresses());
  }

  private Refusal reservedBits(Register register, long value) {
    int high = 31 - Integer.numberOfLeadingZeros(register.reservedBits());
    int low = Integer.numberOfTrailingZeros(register.reservedBits());
    String bits = high == low ? "bit " + low : "bits " + low + " to " + high;
    return new Refusal(
        Refusal.Kind.RESERVED_BITS,
        name(register) + " needs 0 in reserved " + bits + ", not the value " + Register.hex(value));
  }

  private String name(Register register) {
    return family + " register " + register.label();
  }

  private String addresses() {
    List<String> runs = new ArrayList<>();
    for (Register register : registers) {
      int first = register.address();
      if (at(first - 1L).isEmpty()) {
        int last = first;
        while (at(last + 1L).isPresent()) {
          last++;
        }
        runs.add(Register.hex(first) + (last > first ? " to " + Register.hex(last) : ""));
      }
    }
    return String.join(", ", runs);
  }
}
