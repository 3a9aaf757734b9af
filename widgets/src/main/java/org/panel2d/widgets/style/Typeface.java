package org.panel2d.widgets.style;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.panel2d.fonts.BundledFont;

/**
 * A bundled font at one size, and the measuring and breaking of text in it. A character that the
 * font lacks comes from DejaVu Sans, or else from the system's fonts.
 *
 * <p>Smooth text is unhinted, because hinting is what differs between builds of FreeType.
 */
public final class Typeface {
  /** No screen shows more of a line, and laying out all of a huge one would stall the UI. */
  private static final int LONGEST_LINE = 1000;

  /** Builds of FreeType disagree on larger one-bit glyphs, so Java2D fills their outlines. */
  private static final int LARGEST_BITMAP = 16;

  private static final String ELLIPSIS = "…";
  private static final Pattern BREAK = Pattern.compile("\\R");
  private static final Map<Key, Typeface> CACHE = new ConcurrentHashMap<>();

  private record Key(BundledFont font, int pixels, boolean crisp) {}

  private final Font font;
  private final FontRenderContext context;
  private final int capHeight;

  /** The advances of the scripts that need no shaping, up to Cyrillic; 0 until they are needed. */
  private final float[] advances = new float[0x500];

  private Typeface(Key key) {
    font = key.font().at(key.pixels());
    context = new FontRenderContext(null, !key.crisp(), !key.crisp());
    capHeight = (int) Math.round(key.pixels() * 0.725);
  }

  static Typeface of(BundledFont font, int pixels, boolean crisp) {
    return CACHE.computeIfAbsent(new Key(font, pixels, crisp), Typeface::new);
  }

  /** The font, for drawing with Java2D. */
  public Font font() {
    return font;
  }

  /** The distance from one line to the next. */
  public int lineHeight() {
    int size = font.getSize();
    // The smallest type gives up a row of leading, which fits four lines on 39 rows.
    return capHeight + (size <= Style.TINY ? 3 : 2 * (int) Math.round(size * 0.245));
  }

  /** The baseline that centers capitals and digits in a box. */
  int baseline(int boxHeight) {
    return (boxHeight + capHeight) / 2;
  }

  /** The width of one line. */
  public int width(String text) {
    String line = oneLine(text);
    if (!isPlain(line)) {
      return (int) Math.ceil(layout(line).getAdvance());
    }
    float width = 0;
    for (int i = 0; i < line.length(); i++) {
      width += advance(line.charAt(i));
    }
    return (int) Math.ceil(width);
  }

  /** The text as one line, cut short with an ellipsis if it is wider than {@code width}. */
  public String fit(String text, int width) {
    String line = oneLine(text);
    if (width(line) <= width) {
      return line;
    }
    int end = fitting(line, 0, width - advance(ELLIPSIS.charAt(0)));
    return line.substring(0, end).stripTrailing() + ELLIPSIS;
  }

  /** Breaks text into lines at line ends and spaces, and inside words that are too long. */
  public List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : BREAK.split(text, -1)) {
      int start = 0;
      do {
        int end = lineEnd(paragraph, start, width);
        lines.add(paragraph.substring(start, end).stripTrailing());
        start = end;
        while (start < paragraph.length() && paragraph.charAt(start) == ' ') {
          start++;
        }
      } while (start < paragraph.length());
    }
    return lines;
  }

  private int lineEnd(String text, int start, int width) {
    int end = fitting(text, start, width);
    if (end == text.length()) {
      return end;
    }
    for (int space = end; space > start; space--) {
      if (text.charAt(space) == ' ') {
        return space;
      }
    }
    return end > start ? end : text.offsetByCodePoints(start, 1);
  }

  /** The end of the longest piece from {@code start} that fits. */
  private int fitting(String text, int start, float width) {
    int end = start;
    float used = 0;
    while (end < text.length() && end - start < LONGEST_LINE) {
      int character = text.codePointAt(end);
      used += advance(character);
      if (used > width) {
        break;
      }
      end += Character.charCount(character);
    }
    return end;
  }

  void draw(Graphics2D g, String text, int x, int baseline) {
    String line = oneLine(text);
    if (!isPlain(line)) {
      layout(line).draw(g, x, baseline);
    } else if (!context.isAntiAliased() && font.getSize() > LARGEST_BITMAP) {
      g.fill(font.createGlyphVector(context, line).getOutline(x, baseline));
    } else {
      g.setFont(font);
      g.drawString(line, x, baseline);
    }
  }

  private float advance(int character) {
    if (character >= advances.length) {
      return measure(character);
    }
    if (advances[character] == 0) {
      advances[character] = measure(Character.isISOControl(character) ? ' ' : character);
    }
    return advances[character];
  }

  private float measure(int character) {
    String text = Character.toString(character);
    return (float) fontFor(character).getStringBounds(text, context).getWidth();
  }

  /** Whether the text needs neither shaping nor another font. */
  private boolean isPlain(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean simple = c < 0x300 || (c >= 0x370 && c < 0x500) || (c >= 0x2010 && c < 0x2028);
      if (c >= 0x7f && !(simple && font.canDisplay(c))) {
        return false;
      }
    }
    return true;
  }

  private TextLayout layout(String line) {
    var runs = new AttributedString(line);
    for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
      Font chosen = fontFor(line.codePointAt(i));
      runs.addAttribute(TextAttribute.FONT, chosen, i, line.offsetByCodePoints(i, 1));
    }
    return new TextLayout(runs.getIterator(), context);
  }

  private Font fontFor(int character) {
    if (font.canDisplay(character)) {
      return font;
    }
    Font wide = BundledFont.CRISP.at(font.getSize());
    return wide.canDisplay(character) ? wide : new Font(Font.DIALOG, Font.PLAIN, font.getSize());
  }

  private static String oneLine(String text) {
    char[] line = text.substring(0, Math.min(text.length(), LONGEST_LINE)).toCharArray();
    for (int i = 0; i < line.length; i++) {
      line[i] = Character.isISOControl(line[i]) ? ' ' : line[i];
    }
    return new String(line);
  }
}
