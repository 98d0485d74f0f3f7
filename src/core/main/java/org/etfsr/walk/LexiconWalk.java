package org.etfsr.walk;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.etfsr.automaton.Alphabet;
import org.etfsr.automaton.Machine;
import org.etfsr.automaton.WordGraph;

/**
 * Finds the words of a {@link WordGraph} that are within at most {@value Band#MAX_EDITS} edits of
 * an input. It gives the same words as {@link MachineWalk}, which is simpler and the one to read
 * first. {@link LexiconSearch} chooses between the two.
 *
 * <p>The walk keeps a stack of paths, each with its column of the edit-distance table in one long
 * (see {@link Band}). It repeats three steps on the longest paths that are left:
 *
 * <ol>
 *   <li>{@link #gather} lists the arcs that are worth trying, for many paths at once.
 *   <li>{@link #followArcs} computes the column at the end of each arc.
 *   <li>{@link #push} reports a match, and keeps the new path unless it is cut off.
 * </ol>
 *
 * <p>Working in batches lets the processor overlap the cache misses of many arcs, where a plain
 * depth-first walk would wait for each in turn. An instance makes one pass, on the thread that
 * created it.
 */
final class LexiconWalk {
  /** A batch takes no further path once it has this many arcs. */
  private static final int BATCH = 1024;

  // A path on the stack is four longs: its column, the cells that have read the first half of a
  // transposition, the header bits of the symbols that may follow, and its state together with its
  // parent's index.
  private static final int CELLS = 0;
  private static final int HALF_SWAPPED = 1;
  private static final int SYMBOLS_TO_TRY = 2;
  private static final int STATE_AND_PARENT = 3;
  private static final int PATH_SIZE = 4;

  /** Each thread keeps these arrays between walks, so that a walk seldom allocates. */
  private static final class Scratch {
    final BandWindow window = new BandWindow();
    final ArcBatch arcs = new ArcBatch();
    long[] paths = new long[64 * PATH_SIZE];
    int[] lastSymbols = new int[64];

    // At each depth, the paths from index next up to index end have yet to be extended.
    int[] next = new int[32];
    int[] end = new int[32];
    int[] word = new int[32];
  }

  /** A larger stack is dropped after its walk, so that no thread holds on to much memory. */
  private static final int MAX_KEPT_PATHS = 1 << 15;

  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private final WordGraph graph;
  private final boolean backward;
  private final SearchInput needle;
  private final Band band;
  private final HitCollector hits;
  private final StepBudget steps;
  private final Scratch scratch = SCRATCH.get();
  private final BandWindow window = scratch.window;
  private final ArcBatch arcs = scratch.arcs;

  /**
   * In prefix mode all length bits are added to each header, because a match may end at any state.
   * Otherwise this is 0.
   */
  private final long assumedLengths;

  private long[] paths = scratch.paths;
  private int[] lastSymbols = scratch.lastSymbols;
  private int size;
  private int depth;

  /**
   * Prepares a pass. In prefix mode, it reports the matching prefixes instead of the words that
   * have them.
   *
   * @param backward whether the graph holds reversed words, so that the input is read from its end
   * @param budget the most edits, from 0 to {@link Band#MAX_EDITS}
   * @param hits receives the matches
   * @param steps is charged one step for each arc
   */
  LexiconWalk(
      WordGraph graph,
      boolean backward,
      SearchInput needle,
      int budget,
      HitCollector hits,
      StepBudget steps) {
    this.graph = graph;
    this.backward = backward;
    this.needle = needle;
    this.hits = hits;
    this.steps = steps;
    band = Band.of(budget);
    assumedLengths = needle.options().prefix() ? -1L << WordGraph.LENGTHS_SHIFT : 0;
  }

  /**
   * Finds the words within the budget that have at most {@code guardedEdits} edits in the first
   * {@code split} input symbols that are read. A split of 0 finds all words within the budget.
   *
   * @throws StepLimitException if the steps run out
   */
  void run(int split, int guardedEdits) {
    window.start(needle, graph.alphabet(), band, backward, split, guardedEdits);
    int maxDepth = needle.length() + band.maxEdits + 1;
    scratch.next = ArrayUtil.grow(scratch.next, maxDepth + 1);
    scratch.end = ArrayUtil.grow(scratch.end, maxDepth + 1);
    scratch.word = ArrayUtil.grow(scratch.word, maxDepth);
    int[] next = scratch.next;
    int[] end = scratch.end;
    // The last symbol before the split need not be exact, since it may be swapped with the next.
    int exact = Math.max(backward ? 0 : needle.prefixLength, guardedEdits == 0 ? split - 1 : 0);
    int bottom = needle.hasRules() ? 0 : exact;
    if (!pushExactStart(bottom)) {
      return;
    }
    next[bottom] = bottom;
    end[bottom] = size;
    int top = bottom;
    while (top >= bottom) {
      if (next[top] == end[top]) {
        top--;
        continue;
      }
      size = end[top];
      depth = top + 1;
      window.moveTo(depth);
      next[top] = gather(next[top], end[top]);
      steps.take(arcs.size);
      arcs.loadHeaders(graph);
      followArcs();
      next[depth] = end[top];
      end[depth] = size;
      top = depth;
    }
  }

  /**
   * Follows the first {@code length} input symbols exactly and pushes that path. Returns false if
   * no word starts with them.
   */
  private boolean pushExactStart(int length) {
    reserve(length);
    int state = graph.start();
    int symbol = 0;
    for (size = 0; size < length; size++) {
      paths[size * PATH_SIZE + STATE_AND_PARENT] = Math.max(0, size - 1);
      lastSymbols[size] = symbol;
      symbol = graph.alphabet().symbol(needle.input[backward ? needle.length() - 1 - size : size]);
      state = graph.stepSymbol(state, symbol);
      if (state == Machine.NONE) {
        return false;
      }
    }
    depth = length;
    window.moveTo(depth);
    long column = band.withDeletions(1L << band.maxEdits) & window.allowed;
    push(state, graph.header(state), Math.max(0, length - 1), symbol, column, 0);
    return true;
  }

  /**
   * Fills the batch with the arcs of the paths from {@code from} on, and returns the index of the
   * first path that did not fit.
   */
  private int gather(int from, int to) {
    arcs.size = 0;
    int path = from;
    for (; path < to && arcs.size < BATCH; path++) {
      long toTry = paths[path * PATH_SIZE + SYMBOLS_TO_TRY];
      int state = (int) (paths[path * PATH_SIZE + STATE_AND_PARENT] >> Integer.SIZE);
      arcs.reserve(Alphabet.COMMON);
      if (state < 0) {
        arcs.add(path, graph.tailSymbol(state), graph.tailTarget(state));
        continue;
      }
      long header = graph.header(state);
      for (long rest = toTry & WordGraph.COMMON; rest != 0; rest &= rest - 1) {
        int symbol = Long.numberOfTrailingZeros(rest);
        arcs.add(path, symbol, graph.commonTarget(state, header, rest & -rest));
      }
      if ((toTry & WordGraph.RARE) != 0) {
        gatherRare(path, graph.rareArcs(state, header));
      }
    }
    return path;
  }

  /**
   * Adds a path's arcs with rare symbols. If an edit is left, all of them are tried. Otherwise only
   * the few symbols that the input expects are looked up, since a state may have thousands.
   */
  private void gatherRare(int path, int rareArcs) {
    long cells = paths[path * PATH_SIZE + CELLS];
    int count = graph.rareCount(rareArcs);
    arcs.reserve(count);
    if (((cells << band.stride & window.substitutions) | inserted(cells)) != 0) {
      for (int i = 0; i < count; i++) {
        arcs.add(path, graph.rareSymbol(rareArcs, i), graph.rareTarget(rareArcs, i));
      }
      return;
    }
    int first = arcs.size;
    long halfSwapped = paths[path * PATH_SIZE + HALF_SWAPPED];
    int diagonals = band.diagonals(cells | halfSwapped >>> 1 | cells << 1);
    for (; diagonals != 0; diagonals &= diagonals - 1) {
      int diagonal = Integer.numberOfTrailingZeros(diagonals);
      for (int i = 0; i < window.matching.rareCount(diagonal); i++) {
        int symbol = window.matching.rareSymbol(diagonal, i);
        int target = graph.findRare(rareArcs, symbol);
        if (target != Machine.NONE && !arcs.hasSymbol(first, symbol)) {
          arcs.add(path, symbol, target);
        }
      }
    }
  }

  /** Returns the cells that are reached if the arc's symbol counts as an insertion. */
  private long inserted(long cells) {
    return cells << (band.stride - 1) & window.insertions;
  }

  /** Computes the column at the end of each arc in the batch, and pushes the longer paths. */
  private void followArcs() {
    reserve(arcs.size);
    for (int arc = 0; arc < arcs.size; arc++) {
      int path = arcs.paths[arc];
      int symbol = arcs.symbols[arc];
      long cells = paths[path * PATH_SIZE + CELLS];
      long halfSwapped = paths[path * PATH_SIZE + HALF_SWAPPED];
      long matching = window.matching.cells(symbol);
      long replaced = window.replaceable(cells, symbol) << band.stride & window.substitutions;
      long consumed = (cells & matching) | (halfSwapped & matching << 1) | replaced;
      long reached = (band.withDeletions(consumed) & window.allowed) | inserted(cells);
      long swapping = (cells & matching >>> 1) << band.stride & window.swaps;
      push(arcs.targets[arc], arcs.headers[arc], path, symbol, reached, swapping);
    }
  }

  /**
   * Reports the path if it is a match, and pushes it if any arc of its state can continue it. The
   * path is always written and only the stack's size depends on the test, which avoids a branch
   * that the processor could not predict.
   */
  private void push(
      int state, long stateHeader, int parent, int symbol, long reached, long swapping) {
    long header = stateHeader | assumedLengths;
    long feasible = band.feasible(header, window.lengthShift);
    long cells = reached & feasible;
    long halfSwapped = swapping & feasible;
    if ((cells & window.accepting & -(header >>> WordGraph.LENGTHS_SHIFT & 1)) != 0) {
      int edits = band.errors(cells & window.accepting);
      report(parent, symbol, edits);
      if (assumedLengths != 0) {
        // A longer prefix is worth reporting only if it has fewer edits than this one.
        cells &= band.below(edits);
        halfSwapped &= band.below(edits);
      }
    }
    // A transposition starts with the input symbol after the next, as a deletion does.
    long expecting = cells | halfSwapped >>> 1 | (cells << (band.stride + 1) & window.allowed);
    long anySymbol = -(cells & window.open) >> (Long.SIZE - 1);
    long toTry =
        (window.expected[band.diagonals(expecting)] | anySymbol)
            & header
            & (WordGraph.COMMON | WordGraph.RARE);
    int at = size * PATH_SIZE;
    paths[at + CELLS] = cells;
    paths[at + HALF_SWAPPED] = halfSwapped;
    paths[at + SYMBOLS_TO_TRY] = toTry;
    paths[at + STATE_AND_PARENT] = (long) state << Integer.SIZE | parent;
    lastSymbols[size] = symbol;
    size += (int) (-toTry >>> (Long.SIZE - 1));
  }

  /** Spells out a match by following its parents back to the start, and adds it to the hits. */
  private void report(int parent, int lastSymbol, int edits) {
    int[] word = scratch.word;
    int symbol = lastSymbol;
    int path = parent;
    for (int i = depth - 1; i >= 0; i--) {
      word[backward ? depth - 1 - i : i] = graph.alphabet().codePoint(symbol);
      symbol = lastSymbols[path];
      path = (int) paths[path * PATH_SIZE + STATE_AND_PARENT];
    }
    if (!backward || needle.keepsPrefix(word, 0, depth)) {
      hits.add(word, 0, depth, edits);
    }
  }

  private void reserve(int more) {
    if (size + more >= lastSymbols.length) {
      lastSymbols = Arrays.copyOf(lastSymbols, 2 * (size + more));
      paths = Arrays.copyOf(paths, lastSymbols.length * PATH_SIZE);
      if (lastSymbols.length <= MAX_KEPT_PATHS) {
        scratch.paths = paths;
        scratch.lastSymbols = lastSymbols;
      }
    }
  }
}
