package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.dsl.internal.generate.flat.FlatAnimation;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/** The header and the source of one script. */
public final class CFiles {
  /** An AVR's pointers reach 64 KB, in which its vectors and the core's tables lie too. */
  private static final int AVR_TABLE_BYTES = 64_000;

  /** The chips whose pulse is small enough to lie on the stack while glyphs are drawn. */
  private static final int SHORT_CHAIN = 4;

  private final Api api;
  private final List<Definition> definitions;
  private final String header;

  private CFiles(TranslationUnit unit, String headerTypes) {
    boolean flat = !headerTypes.isEmpty();
    api = unit.api();
    definitions = unit.needed();
    Set<String> mentioned = Definition.namesIn(definitions);
    header = api.header(headerTypes, code -> unit.members().declare(code, mentioned), !flat);
  }

  /** A player that is specialised to the script. */
  public static CFiles player(MappedProgram script) {
    TranslationUnit unit = unit(script);
    Program program = script.program();
    List<Statement> all =
        program.animations().stream().flatMap(animation -> animation.body().stream()).toList();
    List<Target> drawn =
        program.find(all, Drawing.class).stream().map(Drawing::target).distinct().toList();
    unit.useIf(!program.rotations().isEmpty(), Feature.ROTATION);
    InputMembers inputs = new InputMembers(unit, program, all);
    Canvases canvases = new Canvases(unit, program.board(), drawn);
    GeneratorContext context =
        new GeneratorContext(
            script,
            unit,
            canvases,
            ChipCode.of(unit, program.board(), canvases, program.find(all, Leaf.class)),
            inputs,
            new VariableMembers(unit, program, all),
            new ContentCode(unit, program, canvases, all),
            new Routines(unit, program, all));
    List<Routine> animations = new ArrayList<>();
    for (int i = 0; i < program.animations().size(); i++) {
      animations.add(Statements.animation(context, i, 0));
    }
    unit.quote("");
    Map<Integer, String> rotations = new TreeMap<>();
    program
        .rotations()
        .forEach(
            rotation ->
                rotations.put(
                    rotation.display(),
                    context.expressions(VariableScope.EMPTY).of(rotation.condition())));
    canvases.defineRotations(rotations);
    context.routines().finish(animations);
    context.inputs().finish();
    context.contents().finish(context.inputs().letters().letter());
    canvases.finish();
    boolean longChain =
        program.board().chains().stream().anyMatch(chain -> chain.chipCount() > SHORT_CHAIN);
    unit.useIf(longChain && !context.contents().glyphs().isEmpty(), Feature.SEPARATE_UPDATE);
    canvases.defineAims();
    return new CFiles(unit, "");
  }

  /** The same API over tables of timed writes. */
  public static CFiles flat(MappedProgram script, List<FlatAnimation> tables) {
    TranslationUnit unit = unit(script);
    return new CFiles(unit, new FlatTables(unit, script.program(), tables).define());
  }

  public List<GeneratedFile> files() {
    StringBuilder source =
        new StringBuilder(api.banner() + "\n#include \"" + api.fileStem() + ".h\"\n");
    int tables = definitions.stream().mapToInt(Definition::tableBytes).sum();
    if (tables > AVR_TABLE_BYTES) {
      source.append(
          """

          #ifdef __AVR__
          #error "The script's tables take %s bytes, and an AVR can read %s. Use fewer or smaller images and texts, or a 32-bit board"
          #endif
          """
              .formatted(tables, AVR_TABLE_BYTES));
    }
    Definition.Section openList = null;
    for (Definition definition : definitions) {
      String text = definition.textWithoutWarnings();
      boolean singleLine = text.indexOf('\n') == text.length() - 1;
      boolean isComment = text.endsWith("*/\n") && Definition.namesIn(text).isEmpty();
      source
          .append(singleLine && !isComment && definition.section() == openList ? "" : "\n")
          .append(text);
      openList = singleLine || isComment ? definition.section() : null;
    }
    return List.of(
        new GeneratedFile(api.fileStem() + ".h", header, false),
        new GeneratedFile(api.fileStem() + ".c", source.toString(), false));
  }

  public Map<String, Integer> tableBytes() {
    Map<String, Integer> bytes = new TreeMap<>();
    definitions.stream()
        .filter(definition -> definition.tableBytes() > 0)
        .forEach(table -> bytes.merge(table.tableKind(), table.tableBytes(), Integer::sum));
    return bytes;
  }

  private static TranslationUnit unit(MappedProgram script) {
    TranslationUnit unit = new TranslationUnit(new Api(script));
    unit.include("platform.c");
    return unit;
  }
}
