package org.ledscript.dsl.internal.analysis.flow;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.chips.Families;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Claim;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Finds what blocks claim, also through {@code play}. */
final class Footprints {
  /** The fields in which a raw write does what a statement does. */
  private static final Map<Register.Role, Claim.Kind> ROLES =
      new EnumMap<>(
          Map.of(
              Register.Role.BRIGHTNESS, Claim.Kind.BRIGHTNESS,
              Register.Role.AWAKE, Claim.Kind.SLEEP,
              Register.Role.LAMP_TEST, Claim.Kind.LAMP_TEST));

  private final Program program;
  private final Map<Integer, Set<Claim>> ofAnimation = new HashMap<>();

  Footprints(Program program) {
    this.program = program;
  }

  static List<ChipId> chips(Leaf.Write write) {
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
    } else if (statement instanceof Drawing drawing) {
      return of(drawing);
    } else if (statement instanceof Leaf.Brightness brightness) {
      return List.of(Claim.on(Claim.Kind.BRIGHTNESS, brightness.target()));
    } else if (statement instanceof Leaf.FadeTo fade) {
      return List.of(Claim.on(Claim.Kind.BRIGHTNESS, fade.target()));
    } else if (statement instanceof Leaf.Sleep sleep) {
      return List.of(Claim.on(Claim.Kind.SLEEP, sleep.target()));
    } else if (statement instanceof Leaf.LampTest test) {
      return List.of(Claim.on(Claim.Kind.LAMP_TEST, test.target()));
    }
    return statement instanceof Leaf.Write write ? of(write) : List.of();
  }

  private static List<Claim> of(Drawing drawing) {
    Claim leds = Claim.on(Claim.Kind.LEDS, drawing.target());
    if (drawing instanceof Drawing.Transition change && change.effect() instanceof Effect.Fade) {
      return List.of(leds, Claim.on(Claim.Kind.BRIGHTNESS, drawing.target()));
    }
    return drawing instanceof Drawing.Blink
        ? List.of(leds, Claim.on(Claim.Kind.BLINK, drawing.target()))
        : List.of(leds);
  }

  private List<Claim> of(Leaf.Write write) {
    Part part = program.board().chains().get(write.chain()).partOfEachChip().get(write.firstChip());
    Register register = Families.of(part).registers().at(write.address()).orElseThrow();
    return ROLES.entrySet().stream()
        .filter(role -> register.has(role.getKey()))
        .map(role -> new Claim(role.getValue(), Optional.empty(), chips(write)))
        .toList();
  }
}
