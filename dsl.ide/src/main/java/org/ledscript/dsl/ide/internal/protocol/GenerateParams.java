package org.ledscript.dsl.ide.internal.protocol;

import org.jspecify.annotations.Nullable;

/**
 * What to generate.
 *
 * @param target c, java, arduino or esphome
 * @param packageName for Java
 * @param folder the path of a folder that the server writes into; without it the client writes
 */
public record GenerateParams(
    String uri, String target, @Nullable String packageName, @Nullable String folder) {
  public GenerateParams(String uri, String target, @Nullable String packageName) {
    this(uri, target, packageName, null);
  }
}
