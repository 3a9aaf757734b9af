package org.panel2d.awt.internal.jdk;

import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code sun.awt.PlatformGraphicsInfo}, where the JDK asks for its toolkit. It is
 * never loaded under this name. As a class of the JDK it can see none of panel2d's.
 */
public final class Selector {
  private static volatile @Nullable Supplier<?> environment;
  private static volatile @Nullable Supplier<?> toolkit;

  private Selector() {}

  /** Says where the environment and the toolkit come from. */
  public static void select(Supplier<?> environmentSource, Supplier<?> toolkitSource) {
    environment = environmentSource;
    toolkit = toolkitSource;
  }

  /** Opens a package of {@code java.desktop}, which only a class of that module may do. */
  public static void open(String name, Module to) {
    Selector.class.getModule().addOpens(name, to);
  }

  /** Called by the JDK. */
  public static GraphicsEnvironment createGE() {
    return (GraphicsEnvironment) Objects.requireNonNull(environment).get();
  }

  /** Called by the JDK. */
  public static Toolkit createToolkit() {
    return (Toolkit) Objects.requireNonNull(toolkit).get();
  }

  /** Called by the JDK. */
  public static boolean getDefaultHeadlessProperty() {
    return false;
  }

  /** Called by the JDK. */
  public static String getDefaultHeadlessMessage() {
    return "";
  }
}
