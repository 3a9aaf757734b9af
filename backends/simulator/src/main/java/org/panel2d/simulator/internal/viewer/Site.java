package org.panel2d.simulator.internal.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Answers the browser: the page's files, a stream of scenes, and posts of input. */
final class Site implements HttpHandler {
  private static final int MAX_PAGES = 4;
  private static final int MAX_POST = 8192;

  private static final long LOOK_MILLIS = 25;

  /** A page that has gone is noticed only by writing to it. */
  private static final int LOOKS_PER_PING = 20;

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Gate gate;
  private final Workers workers;
  private final Camera camera;
  private final Controls controls;
  private final String description;
  private final Semaphore pages = new Semaphore(MAX_PAGES);
  private final CountDownLatch ended = new CountDownLatch(1);

  /** The {@code description} is JSON that each page gets first. */
  Site(Gate gate, Workers workers, Camera camera, Controls controls, String description) {
    this.gate = gate;
    this.workers = workers;
    this.camera = camera;
    this.controls = controls;
    this.description = description;
  }

  /** Tells the pages that the program is over, and gives that a moment to reach them. */
  void end() throws InterruptedException {
    ended.countDown();
    if (pages.tryAcquire(MAX_PAGES, 2, TimeUnit.SECONDS)) {
      pages.release(MAX_PAGES);
    }
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Referrer-Policy", "same-origin");
      headers.set("Cache-Control", "no-store");
      Optional<String> path = gate.admit(exchange);
      if (path.isEmpty() || !workers.trust()) {
        refuse(exchange, 403, "Open the whole address that the program printed.");
        return;
      }
      switch (exchange.getRequestMethod() + " " + path.get()) {
        case "GET " -> file(exchange, "index.html", "text/html");
        case "GET viewer.css" -> file(exchange, "viewer.css", "text/css");
        case "GET viewer.js", "GET glass.js", "GET plot.js", "GET input.js" ->
            file(exchange, path.get(), "text/javascript");
        case "GET scenes" -> scenes(exchange);
        case "POST input" -> input(exchange);
        default -> refuse(exchange, 404, "The viewer has no such page.");
      }
    }
  }

  private static void file(HttpExchange exchange, String name, String type) throws IOException {
    try (InputStream in = Objects.requireNonNull(Site.class.getResourceAsStream(name), name)) {
      send(exchange, 200, type, in.readAllBytes());
    }
  }

  private static void refuse(HttpExchange exchange, int status, String why) throws IOException {
    send(exchange, status, "text/plain", (why + "\n").getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    boolean bodiless = exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
    if (!bodiless) {
      exchange.getResponseBody().write(body);
    }
  }

  private void input(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_POST + 1);
    if (body.length > MAX_POST) {
      refuse(exchange, 413, "A post may hold " + MAX_POST + " bytes.");
      return;
    }
    Runnable actions;
    try {
      actions = controls.parse(new String(body, UTF_8));
    } catch (IllegalArgumentException e) {
      refuse(exchange, 400, "That is no input for this panel.");
      return;
    }
    actions.run();
    exchange.sendResponseHeaders(204, -1);
  }

  private void scenes(HttpExchange exchange) throws IOException {
    if (!pages.tryAcquire()) {
      refuse(exchange, 503, MAX_PAGES + " pages are open already; close one.");
      return;
    }
    try {
      exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
      exchange.sendResponseHeaders(200, 0);
      stream(exchange.getResponseBody());
      exchange.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      pages.release();
    }
  }

  private void stream(OutputStream out) throws IOException, InterruptedException {
    event(out, "panel", description);
    long shown = -1;
    boolean last = false;
    for (long looks = 1; !last; looks++) {
      last = ended.await(LOOK_MILLIS, TimeUnit.MILLISECONDS);
      Scene scene = camera.look();
      if (scene.serial() != shown) {
        shown = scene.serial();
        event(out, "scene", scene.toJson());
      } else if (looks % LOOKS_PER_PING == 0) {
        event(out, "ping", "{}");
      }
    }
    event(out, "end", "{}");
  }

  private static void event(OutputStream out, String name, String json) throws IOException {
    out.write(("event: " + name + "\ndata: " + json + "\n\n").getBytes(UTF_8));
    out.flush();
  }
}
