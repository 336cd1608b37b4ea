package org.ledscript.dsl.internal.parse.errors;

import java.util.Optional;
import java.util.Set;

/**
 * How far some words follow the grammar.
 *
 * @param end the index after the words that make up the rule, or {@link Recogniser#FAILED}
 * @param index of the first word that cannot follow those before it
 * @param expected what could have stood there, as phrases
 * @param keywords the keywords that could have stood there, other than as a name
 * @param item the index of the word that starts the last declaration, property or statement
 */
record ParseProgress(int end, int index, Set<String> expected, Set<String> keywords, int item) {
  boolean matched() {
    return end != Recogniser.FAILED;
  }

  boolean expects(String phrase) {
    return expected.contains(phrase);
  }

  /** The list, such as that of statements, whose next item could have started here. */
  Optional<Phrases.Listing> listing() {
    return Phrases.LISTINGS.stream().filter(listing -> expects(listing.phrase())).findFirst();
  }
}
