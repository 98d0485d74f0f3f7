package org.etfsr.morphology.hunspell;

import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a function of a word by just the last letters that the function read. So the suffix
 * rules are tested once for each ending that they tell apart, and not once for each stem.
 */
final class TailCache<V> {
  private static final class Node<V> {
    @Nullable V value;

    // A node has few children, so they are a chain, which is smaller than a map.
    int letter;
    @Nullable Node<V> firstChild;
    @Nullable Node<V> sibling;

    @Nullable Node<V> child(int wanted) {
      Node<V> child = firstChild;
      while (child != null && child.letter != wanted) {
        child = child.sibling;
      }
      return child;
    }
  }

  private final Node<V> root = new Node<>();
  private final Function<WordTail, V> function;
  private final LongConsumer items;

  /** {@code items} is told of the memory that the cache takes. */
  TailCache(LongConsumer items, Function<WordTail, V> function) {
    items.accept(2);
    this.items = items;
    this.function = function;
  }

  /** Takes a word not yet read, and leaves its reach as if the function had run. */
  V get(WordTail word) {
    Node<V> node = root;
    int depth = 0;
    while (node != null && node.value == null && node.firstChild != null) {
      node = node.child(word.fromEnd(depth++));
    }
    if (node != null && node.value != null) {
      return node.value;
    }
    V value = function.apply(word);
    node = root;
    for (int i = 0; i < word.reach(); i++) {
      node = childOrNew(node, word.fromEnd(i));
    }
    node.value = value;
    return value;
  }

  private Node<V> childOrNew(Node<V> parent, int letter) {
    Node<V> child = parent.child(letter);
    if (child == null) {
      items.accept(1);
      child = new Node<>();
      child.letter = letter;
      child.sibling = parent.firstChild;
      parent.firstChild = child;
    }
    return child;
  }
}
