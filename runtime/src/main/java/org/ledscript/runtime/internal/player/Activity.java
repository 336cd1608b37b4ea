package org.ledscript.runtime.internal.player;

import java.util.List;

/** A statement that has begun and takes time. */
interface Activity {
  /** What is left of a statement that is over at once. */
  Activity DONE =
      new Activity() {
        @Override
        public boolean advance(Track track) {
          return true;
        }

        @Override
        public void describe(List<Object> state) {}
      };

  /** Runs as far as the clock allows, and says whether it has ended. */
  boolean advance(Track track);

  /** Adds how far it has come; see {@link Engine#state}. */
  void describe(List<Object> state);

  /** The activities inside it that have begun and not ended. */
  default List<Activity> children() {
    return List.of();
  }
}
