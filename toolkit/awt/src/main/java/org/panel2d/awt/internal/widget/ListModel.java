package org.panel2d.awt.internal.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The items of a list, which of them are selected, and the one that the keys are at. */
final class ListModel {
  record Item(String text, boolean selected) {}

  private final List<Item> items = new ArrayList<>();
  private boolean multiple;
  private int lead = -1;

  synchronized List<Item> items() {
    return List.copyOf(items);
  }

  synchronized int size() {
    return items.size();
  }

  synchronized int lead() {
    return Math.min(lead, items.size() - 1);
  }

  synchronized void lead(int index) {
    lead = index;
  }

  synchronized boolean isMultiple() {
    return multiple;
  }

  synchronized void setMultiple(boolean next) {
    multiple = next;
    int[] selected = selection();
    if (!next && selected.length > 1) {
      select(isSelected(lead) ? lead : selected[0], true);
    }
  }

  /** An index out of range means the end. */
  synchronized void add(String text, int index) {
    int at = has(index) ? index : items.size();
    items.add(at, new Item(text, false));
    if (at <= lead) {
      lead++;
    }
  }

  synchronized void remove(int first, int last) {
    int end = Math.min(last + 1, items.size());
    if (has(first) && first < end) {
      items.subList(first, end).clear();
      lead = lead >= end ? lead - (end - first) : Math.min(lead, first - 1);
    }
  }

  synchronized boolean isSelected(int index) {
    return has(index) && items.get(index).selected();
  }

  synchronized void select(int index, boolean selected) {
    if (!has(index)) {
      return;
    }
    if (selected && !multiple) {
      IntStream.of(selection()).forEach(other -> select(other, false));
      lead = index;
    }
    items.set(index, new Item(items.get(index).text(), selected));
  }

  synchronized int[] selection() {
    return IntStream.range(0, items.size()).filter(this::isSelected).toArray();
  }

  private synchronized boolean has(int index) {
    return index >= 0 && index < items.size();
  }
}
