package org.ledscript.dsl.internal.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Claim;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Keeps the branches of each {@code parallel} off each other's LEDs and chips. */
final class OverlapCheck {
  private record Owner(Claim claim, Statement statement) {}

  private record Setting(Claim.Kind kind, ChipId chip) {}

  private final Program program;
  private final FlowChecks checks;
  private final Footprints footprints;
  private final Set<Integer> rivalBlinks = new HashSet<>();

  OverlapCheck(Program program, FlowChecks checks) {
    this.program = program;
    this.checks = checks;
    this.footprints = new Footprints(program);
  }

  /** Does in software the blinks that can run while another blink does on the same chip. */
  Program withoutRivalBlinks() {
    return rivalBlinks.isEmpty()
        ? program
        : program.rewritten(
            statement ->
                statement instanceof Drawing.Blink blink && rivalBlinks.contains(blink.id())
                    ? blink.inSoftware()
                    : statement);
  }

  void check(Statement.Parallel parallel) {
    List<Owner> drawings = new ArrayList<>();
    Map<Setting, Owner> settings = new HashMap<>();
    Set<ChipId> blinkedTwice = new HashSet<>();
    for (List<Statement> branch : parallel.branches()) {
      List<Owner> owners = new ArrayList<>();
      footprints.of(branch).forEach((claim, statement) -> owners.add(new Owner(claim, statement)));
      boolean clean = true;
      for (Owner owner : owners) {
        if (owner.claim.kind() == Claim.Kind.BLINK) {
          owner.claim.chips().stream()
              .filter(chip -> settings.containsKey(new Setting(Claim.Kind.BLINK, chip)))
              .forEach(blinkedTwice::add);
        } else if (clean) {
          clean =
              owner.claim.kind() == Claim.Kind.LEDS
                  ? drawsAlone(owner, drawings)
                  : setsAlone(owner, settings);
        }
      }
      for (Owner owner : owners) {
        if (owner.claim.kind() == Claim.Kind.LEDS) {
          drawings.add(owner);
        } else {
          owner
              .claim
              .chips()
              .forEach(chip -> settings.putIfAbsent(new Setting(owner.claim.kind(), chip), owner));
        }
      }
    }
    if (!blinkedTwice.isEmpty()) {
      noteBlinks(parallel, blinkedTwice);
    }
  }

  private boolean drawsAlone(Owner owner, List<Owner> earlier) {
    for (Owner other : earlier) {
      if (owner.claim.sharesLeds(other.claim)) {
        String mine = owner.claim.target().orElseThrow().name();
        String theirs = other.claim.target().orElseThrow().name();
        String what = verb(other) + " '" + theirs + "'";
        if (!mine.equals(theirs)) {
          what += ", which shares LEDs with it";
        } else if (verb(owner).equals(verb(other))) {
          what = "does too";
        }
        report(
            owner,
            other,
            verb(owner) + " '" + mine + "'",
            what,
            "give each branch a zone of its own, with 'on ZONE { }'");
        return false;
      }
    }
    return true;
  }

  private static String verb(Owner owner) {
    return owner.statement instanceof Drawing
            || owner.statement.find(Expression.Lit.class).isEmpty()
        ? "draws on"
        : "tests a dot of";
  }

  private boolean setsAlone(Owner owner, Map<Setting, Owner> earlier) {
    for (ChipId chip : owner.claim.chips()) {
      Owner other = earlier.get(new Setting(owner.claim.kind(), chip));
      if (other != null) {
        String setting = owner.claim.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        report(
            owner,
            other,
            "sets the " + setting + " of " + name(chip),
            "does too",
            "it acts on whole chips, so leave it to one branch");
        return false;
      }
    }
    return true;
  }

  private void report(Owner owner, Owner other, String deed, String otherDeed, String remedy) {
    checks.report(
        DiagnosticId.PARALLEL_OVERLAP,
        owner.statement,
        "this "
            + deed
            + " while another branch, on line "
            + checks.lineOf(other.statement, owner.statement)
            + ", "
            + otherDeed,
        remedy);
  }

  /** As a script would name it, which counts parts. */
  private String name(ChipId chip) {
    Chain chain = program.board().chains().get(chip.chain());
    int part = 0;
    for (int end = chain.parts().get(0).chips();
        end <= chip.index();
        end += chain.parts().get(part).chips()) {
      part++;
    }
    return chain.name() + "[" + part + "]";
  }

  private void noteBlinks(Statement.Parallel parallel, Set<ChipId> chips) {
    for (Drawing.Blink blink : program.find(List.of(parallel), Drawing.Blink.class)) {
      if (blink.target().chips().stream().anyMatch(chips::contains)) {
        rivalBlinks.add(blink.id());
      }
    }
  }
}
