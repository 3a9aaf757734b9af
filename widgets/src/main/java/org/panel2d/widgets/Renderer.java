package org.panel2d.widgets;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panel2d.Display;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.Tone;

/**
 * Paints the damaged parts of a screen, from the background up.
 *
 * <p>Java2D antialiases a curve a little differently when the clip cuts it. So a widget is never
 * clipped to the damage: it paints on a scratch image, and only the damage is copied from there.
 * That makes a partial repaint equal to a full one, and blends colors at full depth.
 */
final class Renderer {
  private static final int MOST_AREAS = 12;
  private static final float DIMMED = 0.4f;

  private final BufferedImage scratch;
  private final List<Rectangle> damage = new ArrayList<>();
  private @Nullable FocusRing ring;

  Renderer(int width, int height) {
    scratch = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
  }

  /** Adds an area, merged with those it overlaps so that no pixel is painted twice. */
  void damage(Rectangle area) {
    if (area.isEmpty()) {
      return;
    }
    for (int i = 0; i < damage.size(); i++) {
      if (damage.get(i).intersects(area) || damage.size() == MOST_AREAS) {
        damage(damage.remove(i).union(area));
        return;
      }
    }
    damage.add(area);
  }

  void ring(@Nullable FocusRing nextRing) {
    if (!Objects.equals(ring, nextRing)) {
      Stream.of(ring, nextRing).filter(Objects::nonNull).forEach(r -> damage(r.bounds()));
      ring = nextRing;
    }
  }

  void render(Root root, Display display) {
    if (damage.isEmpty()) {
      return;
    }
    List<Rectangle> areas = List.copyOf(damage);
    damage.clear();
    display.draw(
        surface -> {
          for (Rectangle area : areas) {
            paint(root, 0, 0, root.frame, area);

            surface.setClip(area);
            surface.drawImage(scratch, 0, 0, null);
          }
        });
  }

  private void paint(Widget widget, int originX, int originY, Rectangle clip, Rectangle area) {
    int x = originX + widget.frame.x;
    int y = originY + widget.frame.y;
    if (!area.intersects(x, y, widget.width(), widget.height())) {
      return;
    }
    Rectangle visible = clip.intersection(new Rectangle(x, y, widget.width(), widget.height()));
    if (!visible.intersects(area)) {
      return;
    }
    Rectangle needed = visible.intersection(area);
    needed.translate(-x, -y);
    draw(widget, x, y, visible, needed, widget::paint);
    List<Widget> children = widget.children();
    for (int i = 0; i < children.size(); i++) { // by index, as a careless painter may change them
      paint(children.get(i), x, y, visible, area);
    }
    Consumer<Pen> foreground = widget.foreground();
    if (foreground != null) {
      draw(widget, x, y, visible, needed, foreground);
    }
    // The ring belongs over the layer that has the focus, and under a toast.
    if (ring != null && widget.parent() instanceof Root root && widget.equals(root.top())) {
      Graphics2D g = scratch.createGraphics();
      ring.paint(new Pen(g, root.style(), area), root.style());
      g.dispose();
    }
  }

  private void draw(
      Widget widget, int x, int y, Rectangle visible, Rectangle needed, Consumer<Pen> painter) {
    Style style = widget.style();
    boolean disabled = widget instanceof Control control && !control.isEnabled();
    Graphics2D g = scratch.createGraphics();
    g.setClip(visible);
    g.translate(x, y);
    if (disabled && !style.isCrisp()) {
      g.setComposite(AlphaComposite.SrcOver.derive(DIMMED));
    }
    var pen = new Pen(g, style, needed).color(Tone.TEXT);
    widget.screen().loop.guard(() -> painter.accept(pen));
    if (disabled && style.isCrisp()) {
      g.setPaint(checkerboard(style.color(Tone.BACKGROUND)));
      g.fill(needed);
    }
    g.dispose();
  }

  private static Paint checkerboard(Color color) {
    var tile = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
    tile.setRGB(0, 0, color.getRGB());
    tile.setRGB(1, 1, color.getRGB());
    return new TexturePaint(tile, new Rectangle(2, 2));
  }
}
