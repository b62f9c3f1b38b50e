package dev.isoform.core.edit;

import dev.isoform.core.problem.Failures;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A {@link ListNode} as a Java list of concepts. It checks what is put into it. */
@SuppressWarnings("NullAway") // A null pointer in a list is a null element.
final class ListView<T> extends AbstractList<T> implements RandomAccess {
  private final ListNode node;
  private final String name;
  private final Class<T> element;
  private final Handles handles;

  /** Runs before each change. */
  private final Runnable changing;

  ListView(ListNode node, String name, Class<T> element, Handles handles, Runnable changing) {
    this.node = node;
    this.name = name;
    this.element = element;
    this.handles = handles;
    this.changing = changing;
  }

  /** A concept as a program gets it. */
  static @Nullable Object shown(@Nullable Object concept, Handles handles) {
    if (concept instanceof ListNode list) {
      if (!(list.handle instanceof ListView<?> view && view.handles.equals(handles))) {
        list.handle = new ListView<>(list, "", Object.class, handles, () -> {});
      }
      return list.handle;
    }
    return concept instanceof StructNode struct ? handles.wrap(struct) : concept;
  }

  @Override
  public int size() {
    return node.size();
  }

  @Override
  public T get(int index) {
    Object value = shown(node.concept(Objects.checkIndex(index, size())), handles);
    if (value != null && !element.isInstance(value)) {
      throw new IllegalArgumentException(
          "%s[%s] is a %s, expected a %s"
              .formatted(name, index, JavaValues.className(value), element.getSimpleName()));
    }
    return element.cast(value);
  }

  @Override
  public T set(int index, T value) {
    T old = get(index);
    Object checked = checked(value);
    changing.run();
    node.put(index, checked);
    return old;
  }

  @Override
  public void add(int index, T value) {
    Objects.checkIndex(index, size() + 1);
    Object checked = checked(value);
    changing.run();
    node.insert(index, checked);
  }

  @Override
  public T remove(int index) {
    T old = get(index);
    changing.run();
    node.remove(index);
    return old;
  }

  /** From the end, so that little has to move. */
  @Override
  protected void removeRange(int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      changing.run();
      node.remove(i);
    }
  }

  private Object checked(T value) {
    return Failures.asArgument("", () -> JavaValues.element(node.type(0), value, handles));
  }
}
