package evemaker.desktop.jpeg;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;

/** The bits for each symbol. Until it has a table, it only counts the symbols that it is asked for. */
final class HuffmanCode {

  private static final int LONGEST = 16;
  /** Takes the code of all ones, which JPEG forbids. */
  private static final int RESERVED = 256;

  final int[] uses = new int[RESERVED + 1];
  final int[] bits = new int[RESERVED];
  final int[] lengths = new int[RESERVED];

  void adopt(JPEGHuffmanTable table) {
    short[] counts = table.getLengths();
    short[] symbols = table.getValues();
    for (int length = 1, code = 0, at = 0; length <= counts.length; length++, code <<= 1) {
      for (int end = at + counts[length - 1]; at < end; at++) {
        bits[symbols[at]] = code++;
        lengths[symbols[at]] = length;
      }
    }
  }

  /** The table that suits what has been counted. */
  JPEGHuffmanTable bestTable() {
    uses[0] = Math.max(uses[0], 1);
    uses[RESERVED] = 1;
    int[] depths;
    // Evening out the counts makes the tree flatter.
    while ((depths = depths()) == null) for (int i = 0; i < RESERVED; i++) uses[i] = (uses[i] + 1) / 2;
    short[] counts = new short[LONGEST];
    List<Integer> used = new ArrayList<>();
    for (int symbol = 0; symbol < RESERVED; symbol++) {
      if (uses[symbol] == 0) continue;
      counts[depths[symbol] - 1]++;
      used.add(symbol);
    }
    int[] order = depths;
    used.sort((a, b) -> order[a] - order[b]);
    short[] symbols = new short[used.size()];
    for (int i = 0; i < symbols.length; i++) symbols[i] = used.get(i).shortValue();
    return new JPEGHuffmanTable(counts, symbols);
  }

  /** Of each symbol in Huffman's tree, or null if one lies too deep. */
  private int[] depths() {
    int[] weights = java.util.Arrays.copyOf(uses, 2 * uses.length);
    int[] parents = new int[weights.length];
    PriorityQueue<Integer> roots = new PriorityQueue<>((a, b) -> Integer.compare(weights[a], weights[b]));
    for (int symbol = 0; symbol <= RESERVED; symbol++) if (uses[symbol] > 0) roots.add(symbol);
    for (int node = uses.length; roots.size() > 1; node++) {
      for (int child : new int[] { roots.poll(), roots.poll() }) {
        parents[child] = node;
        weights[node] += weights[child];
      }
      roots.add(node);
    }
    int[] depths = new int[RESERVED];
    for (int symbol = 0; symbol < RESERVED; symbol++) {
      for (int node = symbol; parents[node] != 0; node = parents[node]) if (++depths[symbol] > LONGEST) return null;
    }
    return depths;
  }
}
