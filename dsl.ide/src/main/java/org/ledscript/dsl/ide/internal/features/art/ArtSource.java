package org.ledscript.dsl.ide.internal.features.art;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.ResolvedDeclarations;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.GlyphDefinition;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.parse.StringLiterals;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * A glyph, an image or a test's picture in the syntax tree.
 *
 * @param pictures its frames; none if it is a glyph of segments
 */
record ArtSource(EObject owner, List<PictureLiteral> pictures) {
  static Optional<ArtSource> at(Analysis script, int offset) {
    for (int at : new int[] {offset, offset - 1}) {
      ILeafNode leaf = at < 0 ? null : NodeModelUtils.findLeafNodeAtOffset(script.root(), at);
      EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
      Optional<ArtSource> found =
          Optional.ofNullable(element)
              .flatMap(ArtSource::around)
              .filter(
                  source ->
                      source.node().getOffset() <= offset
                          && ResolvedDeclarations.isWhole(source.owner));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<ArtSource> around(EObject element) {
    GlyphDefinition glyph = EcoreUtil2.getContainerOfType(element, GlyphDefinition.class);
    ImageDeclaration image = EcoreUtil2.getContainerOfType(element, ImageDeclaration.class);
    if (glyph != null) {
      return Optional.of(new ArtSource(glyph, Stream.ofNullable(glyph.getPicture()).toList()));
    } else if (image != null) {
      return Optional.of(new ArtSource(image, List.copyOf(image.getFrames())))
          .filter(source -> !source.pictures.isEmpty());
    }
    return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, PictureLiteral.class))
        .map(picture -> new ArtSource(picture, List.of(picture)));
  }

  INode node() {
    return NodeModelUtils.getNode(owner);
  }

  boolean isSegments() {
    return pictures.isEmpty();
  }

  boolean takesFrames() {
    return owner instanceof ImageDeclaration;
  }

  String title() {
    if (owner instanceof GlyphDefinition glyph) {
      return "glyph " + StringLiterals.quote(Objects.requireNonNullElse(glyph.getCharacter(), ""));
    }
    return owner instanceof ImageDeclaration image ? "image " + image.getName() : "picture";
  }

  static List<INode> rows(PictureLiteral picture) {
    return NodeModelUtils.findNodesForFeature(picture, Literals.PICTURE_LITERAL__ROWS);
  }

  /** All have the size of the largest, so that an edit also mends rows of unequal length. */
  List<Bitmap> frames() {
    if (isSegments()) {
      int bits =
          Math.max(
              0,
              Typeface.segmentBits(
                  Objects.requireNonNullElse(((GlyphDefinition) owner).getSegments(), "")));
      return List.of(Bitmap.of(1, 8, (x, y) -> (bits >> y & 1) != 0));
    }
    int width =
        Math.max(
            1,
            pictures.stream()
                .flatMap(picture -> picture.getRows().stream())
                .mapToInt(row -> row.length() - 2)
                .max()
                .orElse(1));
    int height = pictures.stream().mapToInt(picture -> picture.getRows().size()).max().orElse(1);
    return pictures.stream()
        .map(PictureLiteral::getRows)
        .map(
            rows ->
                Bitmap.of(
                    width, height, (x, y) -> y < rows.size() && rows.get(y).startsWith("#", x + 1)))
        .toList();
  }

  int frameAt(int offset) {
    return (int)
        pictures.stream()
            .limit(Math.max(0, pictures.size() - 1))
            .filter(picture -> NodeModelUtils.getNode(picture).getEndOffset() < offset)
            .count();
  }
}
