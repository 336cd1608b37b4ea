package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.ide.internal.protocol.ArtRequest;
import org.ledscript.dsl.ide.internal.protocol.ArtView;
import org.ledscript.dsl.ide.internal.workspace.Text;

class ArtEditingTest extends EditorTest {
  private ArtView view;

  /** The text after an action on the picture that holds the first {@code @}. */
  private String after(
      String marked, String action, int frame, int x, int y, List<List<Integer>> dots) {
    Text text = Text.of(marked.replace("@", ""));
    editor.type("art.led", text.content());
    Position position = text.position(marked.indexOf('@'));
    view =
        Editor.answer(
            editor.server.art(
                new ArtRequest(editor.uri("art.led"), position, action, frame, x, y, true, dots)));
    List<TextEdit> edits = new ArrayList<>(view.edits());
    Collections.reverse(edits);
    for (TextEdit edit : edits) {
      text = text.replace(edit.getRange(), edit.getNewText());
    }
    return text.content();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      paint; 0; 0; |#.#| |##.|
      invert; 0; 0; |.##| |..#|
      clear; 0; 0; |...| |...|
      shift; -1; 1; |#.#| |..#|
      flipHorizontal; 0; 0; |..#| |.##|
      flipVertical; 0; 0; |##.| |#..|
      resize; 2; 3; |#.| |##| |..|
      resize; 4; 1; |#...|
      """)
  void eachActionIsAnEdit(String action, int x, int y, String rows) {
    assertEquals(
        "image i { " + rows + " }",
        after("image i { |#@..| |##.| }", action, 0, x, y, List.of(List.of(2, 0), List.of(9, 9))));
  }

  @Test
  void commentsAndLayoutStay() {
    assertEquals(
        "font f {\n  glyph \"a\" {\n\t|#| // top\n\t|.|\n\t|.|\n  }\n}",
        after(
            "font f {\n  gl@yph \"a\" {\n\t|#.| // top\n\t|.#|\n  }\n}", "resize", 0, 1, 3, null));
    assertEquals("glyph \"a\"", view.art().title());
  }

  @Test
  void framesAreAddedMovedAndRemoved() {
    assertEquals(
        "image i {\n    frame {\n        |#.|\n    }\n    frame {\n        |#.|\n    }\n}",
        after("@image i { |#.| }", "addFrame", 0, 0, 0, null));
    assertEquals(1, view.art().frame());
    String two = "image frame { frame { |#.| } frame { |@.#| } }";
    after(two, "look", 0, 0, 0, null);
    assertEquals(
        new ArtView.Art(
            "image frame",
            false,
            new Position(0, 0),
            List.of(List.of("#."), List.of(".#")),
            1,
            true),
        view.art());
    assertEquals(
        "image frame { frame { |#.| } frame { |#.| } frame { |.#| } }",
        after(two, "addFrame", 0, 0, 0, null));
    assertEquals(
        "image frame { frame { |.#| } frame { |#.| } }", after(two, "moveFrame", 1, 0, 0, null));
    assertEquals(
        "image i {\n  frame { |.#| }\n}",
        after("image i {\n  frame { |#.| }@\n  frame { |.#| }\n}", "removeFrame", 0, 0, 0, null));
  }

  @Test
  void segmentsAreClicked() {
    assertEquals(
        "font f { glyph \"x\" segments \"abgp\" }",
        after(
            "font f { glyph \"x\" segments \"b@a\" }",
            "paint",
            0,
            0,
            0,
            List.of(List.of(0, 0), List.of(0, 7))));
    assertTrue(view.art().segments());
  }

  @Test
  void whatCannotBeDoneIsSaid() {
    assertEquals("image i { |#| }", after("image i { |@#| }", "removeFrame", 0, 0, 0, null));
    assertEquals("The last frame cannot be removed", view.problem());
    after("image i { |@#| }", "resize", 0, 0, 5, null);
    assertEquals("A side takes 1 to 1024 dots", view.problem());
    after("image i { |#| }\n\n@const n = 1", "look", 0, 0, 0, null);
    assertEquals(null, view.art());
    after("image i { |@#| ", "look", 0, 0, 0, null);
    assertEquals(null, view.art());
  }
}
