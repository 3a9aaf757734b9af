package org.panel2d.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts pieces in order, and grows some so that they share an address with the one before.
 *
 * <p>Pieces gather in groups that have either one top edge or one pair of side edges. Joining two
 * groups saves an address and costs the pixels by which they grow; the cheapest joins come first.
 */
final class Router {
  private static final int REACH = 6;

  /** The part of an address's price that a join may cost, round by round. */
  private static final double[] ROUNDS = {0.01, 0.125, 0.35, 1};

  private enum Shares {
    NOTHING,
    ROWS,
    COLUMNS,
    JOINED_ANOTHER
  }

  private final List<Group> groups = new ArrayList<>();
  private final Boxes byLeft = new Boxes();

  /** Takes pieces that are sorted from the top, and the window that the controller had last. */
  void route(Boxes pieces, Prices prices, long previous, Boxes out) {
    int count = pieces.size();
    byLeft.clear();
    for (int i = 0; i < count; i++) {
      if (i == groups.size()) {
        groups.add(new Group());
      }
      long piece = pieces.get(i);
      groups.get(i).reset(piece);
      byLeft.add((long) Box.left(piece) << 48 | (long) Box.right(piece) << 32 | i);
    }
    byLeft.sort();
    for (double round : ROUNDS) {
      join(count, Shares.ROWS, round * prices.rows());
      join(count, Shares.COLUMNS, round * prices.columns());
    }
    out.clear();
    long last = previous;
    for (int i = 0; i < count; ) {
      if (groups.get(i).shares == Shares.JOINED_ANOTHER) {
        i++;
      } else {
        cheapestAfter(last, i, count, prices).addTo(out);
        last = out.get(out.size() - 1);
      }
    }
  }

  private void join(int count, Shares shares, double limit) {
    for (int i = 0; i < count && limit > 0; i++) {
      Group group = inOrder(i, shares);
      for (int j = i + 1, misses = 0; j < count && misses < REACH && group.can(shares); j++) {
        Group other = inOrder(j, shares);
        if (other.can(shares) && group.growth(other, shares) < limit) {
          group.take(other, shares);
        } else if (other.shares != Shares.JOINED_ANOTHER) {
          misses++;
        }
      }
    }
  }

  private Group inOrder(int index, Shares shares) {
    return groups.get(shares == Shares.ROWS ? index : (int) byLeft.get(index));
  }

  /** Of the next few groups, the one that can keep most of the controller's addresses. */
  private Group cheapestAfter(long last, int from, int count, Prices prices) {
    Group best = groups.get(from);
    for (int i = from + 1; i < Math.min(count, from + 4 * REACH); i++) {
      Group group = groups.get(i);
      if (group.shares != Shares.JOINED_ANOTHER
          && prices.addresses(last, group.first()) < prices.addresses(last, best.first())) {
        best = group;
      }
    }
    return best;
  }

  /** A piece, and the list of those that joined it. */
  private static final class Group {
    long piece;
    long bounds;
    int widths;
    int heights;
    Shares shares = Shares.NOTHING;
    @Nullable Group next;
    Group tail = this;

    /** A controller keeps its rows only for a window that ends no lower, so this one goes first. */
    Group lowest = this;

    void reset(long box) {
      piece = box;
      bounds = box;
      widths = Box.width(box);
      heights = Box.height(box);
      shares = Shares.NOTHING;
      next = null;
      tail = this;
      lowest = this;
    }

    boolean can(Shares wanted) {
      return shares == Shares.NOTHING || shares == wanted;
    }

    /** The pixels that both groups would gain by sharing an address. */
    long growth(Group other, Shares wanted) {
      long both = Box.union(bounds, other.bounds);
      return growthTo(both, wanted) + other.growthTo(both, wanted);
    }

    private long growthTo(long both, Shares wanted) {
      return wanted == Shares.ROWS
          ? (long) widths * (Box.top(bounds) - Box.top(both))
          : (long) heights * (Box.width(both) - Box.width(bounds));
    }

    void take(Group other, Shares wanted) {
      lowest = Box.bottom(other.bounds) > Box.bottom(bounds) ? other.lowest : lowest;
      bounds = Box.union(bounds, other.bounds);
      widths += other.widths;
      heights += other.heights;
      shares = wanted;
      tail.next = other;
      tail = other.tail;
      other.shares = Shares.JOINED_ANOTHER;
    }

    long first() {
      return grown(leader().piece);
    }

    private Group leader() {
      return shares == Shares.ROWS ? lowest : this;
    }

    void addTo(Boxes out) {
      out.add(first());
      for (Group member = this; member != null; member = member.next) {
        if (member != leader()) {
          out.add(grown(member.piece));
        }
      }
      shares = Shares.JOINED_ANOTHER;
    }

    private long grown(long box) {
      return shares == Shares.ROWS
          ? Box.of(Box.left(box), Box.top(bounds), Box.right(box), Box.bottom(box))
          : Box.of(Box.left(bounds), Box.top(box), Box.right(bounds), Box.bottom(box));
    }
  }
}
