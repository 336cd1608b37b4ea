package org.ledscript.dsl.internal.generate.flat;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Protocol;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;

/** Reads a pulse of a MAX chain back as register writes. */
public final class PulseDecoder {
  /** One chip's word. */
  public record Word(int chip, Family family, Register register, int value) {
    public boolean isNoOp() {
      return register.address() == 0;
    }
  }

  private PulseDecoder() {}

  /** In the order sent: the farthest chip first. */
  public static List<Word> of(Chain chain, byte[] bytes) {
    List<Word> words = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += 2) {
      int chip = chain.chipCount() - 1 - at / 2;
      Family family = Families.of(chain.parts().get(chip));
      words.add(
          new Word(
              chip,
              family,
              family.registers().at(bytes[at] & 0xFF).orElseThrow(),
              bytes[at + 1] & 0xFF));
    }
    return words;
  }

  /** What a write does, in a few words. */
  public static String describe(Chain chain, Step write) {
    if (Families.protocol(chain) == Protocol.DOTS_AND_CONTROL) {
      boolean second = (write.bytes()[0] & Hcms.SELECT_CONTROL_1) != 0;
      return write.action() == Step.Action.WRITE
          ? write.bytes().length + " columns of dots"
          : "control word " + (second ? 1 : 0);
    }
    List<String> names =
        of(chain, write.bytes()).stream()
            .map(word -> word.isNoOp() ? "-" : word.register().name())
            .toList();
    return names.stream().distinct().count() == 1 ? names.get(0) : String.join(", ", names);
  }
}
