package org.ledscript.dsl.internal.analysis.flow;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.chips.Families;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Finds what blocks claim, also through {@code play}. */
final class Footprints {
  /** The registers in which a raw write does what a statement does. */
  private static final Map<String, List<Claim.Kind>> REGISTERS =
      Map.of(
          "intensity", List.of(Claim.Kind.BRIGHTNESS),
          "shutdown", List.of(Claim.Kind.SLEEP),
          "configuration", List.of(Claim.Kind.SLEEP),
          "display_test", List.of(Claim.Kind.LAMP_TEST),
          "control0", List.of(Claim.Kind.BRIGHTNESS, Claim.Kind.SLEEP));

  private final Program program;
  private final Map<Integer, Set<Claim>> ofAnimation = new HashMap<>();

  Footprints(Program program) {
    this.program = program;
  }

  static List<ChipId> chips(Statement.Write write) {
    return IntStream.rangeClosed(write.firstChip(), write.lastChip())
        .mapToObj(index -> new ChipId(write.chain(), index))
        .toList();
  }

  /** Each claim, with the first statement of the block, at any depth, that makes or plays it. */
  Map<Claim, Statement> of(List<Statement> block) {
    Map<Claim, Statement> claims = new LinkedHashMap<>();
    for (Statement statement : FlowChecks.within(block)) {
      of(statement).forEach(claim -> claims.putIfAbsent(claim, statement));
    }
    return claims;
  }

  private Collection<Claim> of(Statement statement) {
    if (statement instanceof Statement.Play play) {
      Set<Claim> claims = ofAnimation.get(play.animation());
      if (claims == null) {
        claims = of(program.animations().get(play.animation()).body()).keySet();
        ofAnimation.put(play.animation(), claims);
      }
      return claims;
    } else if (statement instanceof Statement.Drawing drawing) {
      return of(drawing);
    } else if (statement instanceof Statement.Brightness brightness) {
      return List.of(Claim.on(Claim.Kind.BRIGHTNESS, brightness.target()));
    } else if (statement instanceof Statement.FadeTo fade) {
      return List.of(Claim.on(Claim.Kind.BRIGHTNESS, fade.target()));
    } else if (statement instanceof Statement.Sleep sleep) {
      return List.of(Claim.on(Claim.Kind.SLEEP, sleep.target()));
    } else if (statement instanceof Statement.LampTest test) {
      return List.of(Claim.on(Claim.Kind.LAMP_TEST, test.target()));
    }
    return statement instanceof Statement.Write write ? of(write) : List.of();
  }

  private static List<Claim> of(Statement.Drawing drawing) {
    Claim leds = Claim.on(Claim.Kind.LEDS, drawing.target());
    if (drawing instanceof Statement.Transition change && change.effect() instanceof Effect.Fade) {
      return List.of(leds, Claim.on(Claim.Kind.BRIGHTNESS, drawing.target()));
    }
    return drawing instanceof Statement.Blink
        ? List.of(leds, Claim.on(Claim.Kind.BLINK, drawing.target()))
        : List.of(leds);
  }

  private List<Claim> of(Statement.Write write) {
    Part part = program.board().chains().get(write.chain()).partOfEachChip().get(write.firstChip());
    String register = Families.of(part).registers().at(write.address()).orElseThrow().name();
    return REGISTERS.getOrDefault(register, List.of()).stream()
        .map(kind -> new Claim(kind, Optional.empty(), chips(write)))
        .toList();
  }
}
