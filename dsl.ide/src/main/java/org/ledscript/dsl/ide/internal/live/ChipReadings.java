package org.ledscript.dsl.ide.internal.live;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Load;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/** What the simulated chips of a run show and draw. */
public final class ChipReadings {
  private final Board board;
  private final SimulatedBoard chips;

  public ChipReadings(RewindableRun run) {
    board = run.program().board();
    chips = run.playback().chips();
  }

  /** The mean current of a chain's present picture, if it states enough for that. */
  @Nullable Double milliamps(int index) {
    Chain chain = board.chains().get(index);
    List<Part> parts = chain.partOfEachChip();
    double sum = 0;
    for (int place = 0; place < parts.size(); place++) {
      Part part = parts.get(place);
      SimulatedChip chip = chips.chain(index).chip(place);
      ElectricalModel model = Families.model(part, chain.electrics());
      int lit =
          IntStream.range(0, part.registers())
              .map(register -> Integer.bitCount(chip.lit(register, chips.nanos())))
              .sum();
      Double selected = chip.selectedMilliamps();
      Double nominal = model.segmentMilliamps();
      double gain = selected == null || nominal == null ? 1 : selected / nominal;
      Double drawn =
          model.meanMilliamps(
              new Load(
                  lit,
                  chip.inDisplayTest() ? 8 : chip.scanDigits(),
                  model.duty(chip.brightness()) * gain));
      if (drawn == null) {
        return null;
      }
      sum += drawn;
    }
    return sum;
  }

  /** Which chip, register and bit drive a pixel of a display. */
  String describe(int display, int x, int y) {
    if (display < 0 || display >= board.displays().size()) {
      return "There is no such display";
    }
    return board.displays().get(display).leds().stream()
        .filter(led -> led.x() == x && led.y() == y)
        .findFirst()
        .map(this::describe)
        .orElse("There is no LED here");
  }

  private String describe(Led led) {
    List<Register> digits = Families.of(part(led.chip())).registers().with(Register.Role.DIGIT);
    boolean lit =
        (chips.chain(led.chip().chain()).chip(led.chip().index()).lit(led.register(), chips.nanos())
                    >> led.bit()
                & 1)
            != 0;
    return label(led.chip())
        + ", "
        + (digits.isEmpty()
            ? "dot column " + led.register()
            : "register " + digits.get(led.register()).label())
        + ", bit "
        + led.bit()
        + (lit ? ": lit" : ": dark");
  }

  /** A chip as a script names its part: {@code bus[2] (MAX7219)}. */
  public String label(ChipId chip) {
    Chain chain = board.chains().get(chip.chain());
    int place = 0;
    int inPart = chip.index();
    for (; inPart >= chain.parts().get(place).chips(); place++) {
      inPart -= chain.parts().get(place).chips();
    }
    Part part = chain.parts().get(place);
    return chain.name()
        + "["
        + place
        + "] ("
        + part.code()
        + (part.chips() > 1 ? ", IC " + (inPart + 1) + " of " + part.chips() : "")
        + ")";
  }

  /** The lit dots of each column, for a chip whose picture is in no addressed register. */
  public List<Integer> dotColumns(ChipId chip) {
    Part part = part(chip);
    int count =
        Families.of(part).registers().with(Register.Role.DIGIT).isEmpty() ? part.registers() : 0;
    return IntStream.range(0, count)
        .mapToObj(column -> chips.chain(chip.chain()).chip(chip.index()).lit(column, chips.nanos()))
        .toList();
  }

  private Part part(ChipId chip) {
    return board.chains().get(chip.chain()).partOfEachChip().get(chip.index());
  }
}
