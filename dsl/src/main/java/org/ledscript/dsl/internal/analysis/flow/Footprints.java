package org.ledscript.dsl.internal.analysis.flow;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Claim;
import org.ledscript.runtime.internal.model.program.Expression;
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

  /** Each claim, with the first statement of the block, at any depth, that makes or plays it. */
  Map<Claim, Statement> of(List<Statement> block) {
    Map<Claim, Statement> claims = new LinkedHashMap<>();
    for (Statement statement : Program.within(block)) {
      for (Expression.Lit lit : statement.find(Expression.Lit.class)) {
        claims.putIfAbsent(Claim.on(Claim.Kind.LEDS, lit.target()), statement);
      }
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
    } else if (statement instanceof Leaf.Write write) {
      return of(write);
    }
    return statement instanceof Leaf leaf ? leaf.claims() : List.of();
  }

  private List<Claim> of(Leaf.Write write) {
    Part part = program.board().chains().get(write.chain()).partOfEachChip().get(write.firstChip());
    Register register = Families.of(part).registers().at(write.address()).orElseThrow();
    return ROLES.entrySet().stream()
        .filter(role -> register.has(role.getKey()))
        .map(role -> new Claim(role.getValue(), Optional.empty(), write.chips()))
        .toList();
  }
}
